import { cluster } from '../../index.js';
import { defineCommand } from '../command.js';
import { vertexRows } from '../output.js';
import { GENERAL_SOLVER_FLAGS } from '../solver.js';
import { formatNumber } from '../terminal.js';

const SHOWN_DIGITS = 6;
const SHOWN_SIZES = 12;

function listSizes(sizes: Int32Array): string {
  if (sizes.length <= SHOWN_SIZES) return sizes.join(', ');
  const ascending = sizes.toSorted();
  return `from ${ascending[0]} to ${ascending.at(-1)}`;
}

export const command = defineCommand({
  description:
    'Finds groups of vertices with few edges between them, by normalized spectral clustering. For groups of equal size, use partition.',
  outputHelp: "write each vertex's cluster: CSV, .tsv or .json; - is standard output",
  examples: [
    'fiedler cluster --gallery planted:5x200 --clusters 5',
    'fiedler cluster network.csv -k 8 --largest-component --output clusters.csv',
  ],
  flags: {
    clusters: { type: 'number', value: 'K', short: 'k', help: 'how many clusters (default 2)' },
    refine: { type: 'toggle', help: 'move single vertices after k-means (default on)' },
  },
  solverFlags: GENERAL_SOLVER_FLAGS,
  run(context) {
    const { graph, flags, solver } = context;
    const { assignment, sizes, cut, normalizedCut } = cluster(graph, { ...solver, ...flags });
    return {
      summary: [
        ['clusters', String(sizes.length)],
        ['sizes', listSizes(sizes)],
        ['cut', `${formatNumber(cut)}  (normalized ${formatNumber(normalizedCut, SHOWN_DIGITS)})`],
      ],
      json: { clusters: sizes.length, sizes, cut, normalizedCut },
      content: () => vertexRows(context, { cluster: assignment }),
    };
  },
});
