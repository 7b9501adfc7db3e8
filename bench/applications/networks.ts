import { join } from 'node:path';
import { cluster } from '../../dist/index.js';
import { readGraph } from '../../dist/node.js';
import { runPython, withTemporaryFolder, writeArrays } from '../support/programs.js';
import { type Cell, markdownTable } from '../support/table.js';
import { agreement, available, labelledPath, readLabels } from './labelled.js';
import { processorTime } from './tables.js';

interface Leiden {
  readonly seconds: number;
  readonly modularity: number;
  readonly assignment: number[];
}

async function rowsOf(name: string): Promise<Cell[][]> {
  const graph = await readGraph(labelledPath(`${name}.mtx`));
  const truth = readLabels(name);
  const clusters = new Set(truth).size;
  const row = (method: string, { assignment, modularity, seconds }): Cell[] => [
    `${name}: ${method}`,
    new Set(assignment).size,
    agreement(truth, assignment).toFixed(3),
    modularity.toFixed(3),
    1000 * seconds,
  ];
  const ours = (method: string, options: object): Cell[] => {
    const { result, seconds } = processorTime(() => cluster(graph, { clusters, ...options }), 3);
    return row(method, { ...result, seconds });
  };
  const leiden = withTemporaryFolder((folder) => {
    writeArrays(graph, folder);
    return runPython<Leiden>(join(import.meta.dirname, 'leiden.py'), [folder]);
  });
  return [
    ours('default', {}),
    ours('`regularization: 0`', { regularization: 0 }),
    ours('`refine: false`', { refine: false }),
    ours("`clusters: 'auto'`", { clusters: 'auto' }),
    row('Leiden', leiden),
  ];
}

export async function compareOnNetworks(): Promise<string> {
  const rows: Cell[][] = [];
  for (const name of available(['polblogs', 'email-Eu-core', 'lastfm-asia'])) {
    rows.push(...(await rowsOf(name)));
  }
  return markdownTable(['network and method', 'clusters', 'NMI', 'modularity', 'ms'], rows);
}
