import { fiedler } from 'fiedler';
import { grid, powerLaw, roadLike } from '../../src/graph/gallery.js';
import { markdownTable } from '../support/table.js';
import { timeBest } from '../support/timing.js';
import { announce, atMost, type Section } from './section.js';

const SIZES = [10_000, 100_000, 1_000_000];

const FAMILIES = {
  grid: (size: number) => grid(Math.round(Math.sqrt(size))),
  'road-like': (size: number) => roadLike(size),
  'power-law': (size: number) => powerLaw(size),
};

export const scaling: Section = () => {
  const families = Object.entries(FAMILIES).map(([name, generate]) => {
    announce(`growing ${name} graphs`);
    const solves = SIZES.map((size) => {
      const graph = generate(size);
      const { milliseconds, result } = timeBest(() => fiedler(graph), { runs: 2, duration: 1000 });
      return { vertexCount: graph.vertexCount, iterations: result.iterations, milliseconds };
    });
    const growth = solves
      .slice(1)
      .map(({ milliseconds }, i) => milliseconds / solves[i].milliseconds);
    const rows = solves.map((solve, i) => [name, ...Object.values(solve), growth[i - 1]]);
    const target = atMost(`time for ten times the graph, ${name}`, 15, Math.max(...growth), '×');
    return { rows, target };
  });
  const header = ['family', 'vertices', 'iterations', 'milliseconds', 'growth'];
  return {
    blocks: {
      'Tenfold growth': markdownTable(
        header,
        families.flatMap(({ rows }) => rows),
      ),
    },
    targets: families.map(({ target }) => target),
  };
};
