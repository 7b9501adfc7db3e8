import { isDeepStrictEqual } from 'node:util';
import { fiedler } from 'fiedler';
import { grid, powerLaw } from '../../src/graph/gallery.js';
import { geometricMean } from '../support/statistics.js';
import { markdownTable } from '../support/table.js';
import { timeBest } from '../support/timing.js';
import { announce, atLeast, type Section } from './section.js';

export const threads: Section = async (loadGraphs) => {
  const graphs = [
    ...(await loadGraphs()).filter(({ graph }) => graph.edgeCount > 1e6),
    { name: 'grid 1000 × 900', graph: grid(1000, 900) },
    { name: 'grid 100 × 90 × 80', graph: grid(100, 90, 80) },
    { name: 'power law', graph: powerLaw(400_000) },
  ];
  const rows = graphs.map(({ name, graph }) => {
    announce(`threads on ${name}`);
    const [one, two] = [1, 2].map((threads) =>
      timeBest(() => fiedler(graph, { threads }), { duration: 3000 }),
    );
    if (!isDeepStrictEqual(one.result, two.result)) {
      throw new Error(`Two threads changed the result on ${name}.`);
    }
    const ratio = one.milliseconds / two.milliseconds;
    return { ratio, cells: [name, graph.edgeCount, one.milliseconds, two.milliseconds, ratio] };
  });
  const ratios = rows.map(({ ratio }) => ratio);
  const header = ['graph', 'edges', 'one thread', 'two threads', 'speed-up'];
  return {
    blocks: {
      'Milliseconds on two threads': markdownTable(
        header,
        rows.map(({ cells }) => cells),
      ),
    },
    targets: [
      atLeast('two threads over one, geometric mean', 1.4, geometricMean(ratios), '×'),
      atLeast('two threads over one, worst graph', 1.4, Math.min(...ratios), '×'),
    ],
  };
};
