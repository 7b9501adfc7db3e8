import { isDeepStrictEqual } from 'node:util';
import { fiedler } from 'fiedler';
import { grid, powerLaw } from '../../src/graph/gallery.js';
import { geometricMean, median } from '../support/statistics.js';
import { markdownTable } from '../support/table.js';
import { formatTimes, timeInTurn } from '../support/timing.js';
import { announce, atLeast, type Section } from './section.js';

export const threads: Section = async (setting) => {
  const graphs = [
    ...(await setting.graphs()).filter(({ graph }) => graph.vertexCount > 1e5),
    { name: 'grid 1000 × 900', graph: grid(1000, 900) },
    { name: 'grid 100 × 90 × 80', graph: grid(100, 90, 80) },
    { name: 'power law', graph: powerLaw(400_000) },
  ];
  const rows = graphs.map(({ name, graph }) => {
    announce(`threads on ${name}`);
    const solves = [1, 2].map((threads) => () => fiedler(graph, { threads }));
    if (!isDeepStrictEqual(solves[0](), solves[1]())) {
      throw new Error(`Two threads changed the result on ${name}.`);
    }
    const [one, two] = timeInTurn(solves, { duration: 3000 });
    const ratio = median(one) / median(two);
    return { ratio, cells: [name, graph.edgeCount, formatTimes(one), formatTimes(two), ratio] };
  });
  const ratios = rows.map(({ ratio }) => ratio);
  const header = ['graph', 'edges', 'one thread', 'two threads', 'speed-up'];
  return {
    blocks: {
      'Milliseconds on two threads': markdownTable(header, [
        ['geometric mean', '', '', '', geometricMean(ratios)],
        ...rows.map(({ cells }) => cells),
      ]),
    },
    targets: [atLeast('two threads over one, geometric mean', 1.5, geometricMean(ratios), '×')],
  };
};
