import { order } from '../../index.js';
import { defineCommand } from '../command.js';
import { vertexRows } from '../output.js';
import { GENERAL_SOLVER_FLAGS } from '../solver.js';

export const command = defineCommand({
  description:
    'Orders the vertices of each component by its Fiedler vector, which brings the entries of the matrix near the diagonal.',
  outputHelp: 'write the vertices in their new order: CSV, .tsv or .json; - is standard output',
  examples: ['fiedler order --gallery mesh:300x20', 'fiedler order matrix.mtx --output order.csv'],
  flags: {},
  solverFlags: ['normalized', ...GENERAL_SOLVER_FLAGS],
  run({ graph, labelOf, solver, output }) {
    const { permutation, before, after } = order(graph, solver);
    const reordered = { graph, output, labelOf: (row: number) => labelOf(permutation[row]) };
    return {
      summary: [
        ['bandwidth', `${before.bandwidth} before, ${after.bandwidth} after`],
        ['envelope', `${before.envelope} before, ${after.envelope} after`],
      ],
      json: { before, after },
      warnings:
        after.envelope > before.envelope ? ['The given order has the smaller envelope.'] : [],
      content: () => vertexRows(reordered, { position: permutation.map((_, row) => row) }),
    };
  },
});
