import { fiedler } from 'fiedler';
import { geometricMean } from '../support/statistics.js';
import { markdownTable } from '../support/table.js';
import { timeBest } from '../support/timing.js';
import { timeKernels } from './inside.js';
import { announce, atLeast, type NamedGraph, type Section } from './section.js';

/** For each graph and each of `columns`: the WASM time, the JS time and their ratio. */
function compare(
  graphs: readonly NamedGraph[],
  columns: readonly string[],
  time: (graph: NamedGraph['graph'], backend: 'wasm' | 'js') => number[],
) {
  // Otherwise the first graph would pay for compiling.
  for (let round = 0; round < 2; round++) {
    for (const backend of ['wasm', 'js'] as const) time(graphs[0].graph, backend);
  }
  const rows = graphs.map(({ name, graph }) => {
    announce(`${columns.join(', ')} on ${name}`);
    const [wasm, js] = [time(graph, 'wasm'), time(graph, 'js')];
    return columns.map((_, i) => [wasm[i], js[i], js[i] / wasm[i]]);
  });
  const means = columns.map((_, i) => geometricMean(rows.map((row) => row[i][2])));
  const table = markdownTable(
    ['graph', ...columns.flatMap((column) => [`${column}: WASM`, 'JS', 'ratio'])],
    [
      ...rows.map((row, i) => [graphs[i].name, ...row.flat()]),
      ['geometric mean', ...means.flatMap((mean) => ['', '', mean])],
    ],
  );
  return { table, means };
}

export const backends: Section = async (loadGraphs) => {
  const graphs = await loadGraphs();
  // Solves go first, before the kernels' many repeats fill the heap with garbage.
  const solves = compare(graphs, ['lobpcg', 'cascadic'], (graph, backend) =>
    (['lobpcg', 'cascadic'] as const).map(
      (method) =>
        timeBest(() => fiedler(graph, { method, backend }), { duration: 400 }).milliseconds,
    ),
  );
  const kernels = compare(graphs, ['aggregation', 'Galerkin', 'product'], (graph, backend) => {
    const { aggregation, galerkin, product } = timeKernels(graph, backend);
    return [aggregation, galerkin, product];
  });
  return {
    blocks: {
      'Milliseconds for whole solves': solves.table,
      'Milliseconds for single kernels': kernels.table,
    },
    targets: [
      atLeast('WASM over JS, default method', 3, solves.means[0], '×'),
      atLeast('WASM over JS, cascadic method', 2, solves.means[1], '×'),
    ],
  };
};
