// How fast files are read: npm run bench:parse [-- --write | --huge]
import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { grid, powerLaw, reweighted, roadLike } from '../src/graph/gallery.js';
import type { Graph } from '../src/graph/graph.js';
import { parseGraph } from '../src/io/index.js';
import { inChunks } from '../src/io/write/chunks.js';
import { writeEdgeList } from '../src/io/write/edge-list.js';
import { writeMatrixMarket } from '../src/io/write/matrix-market.js';
import { writeMetis } from '../src/io/write/metis.js';
import { readGraph } from '../src/node/index.js';
import { createRandom } from '../src/random.js';
import { refreshDocument } from './support/documents.js';
import { type Cell, markdownTable } from './support/table.js';

const RUNS = 5;

function withRealWeights(graph: Graph): Graph {
  const random = createRandom(1);
  return reweighted(graph, () => 1 / (0.01 + random()));
}

function* writeDimacs({ vertexCount, edgeCount, offsets, neighbors }: Graph): Generator<string> {
  yield `p sp ${vertexCount} ${2 * edgeCount}\n`;
  yield* inChunks(vertexCount, (u) => {
    let text = '';
    for (const v of neighbors.subarray(offsets[u], offsets[u + 1])) {
      text += `a ${u + 1} ${v + 1} ${100 + ((u * v) % 9000)}\n`;
    }
    return text;
  });
}

const FORMATS: readonly (readonly [string, string, (graph: Graph) => Iterable<string>])[] = [
  ['METIS', 'graph', writeMetis],
  ['Matrix Market, pattern', 'mtx', (graph) => writeMatrixMarket(graph, false)],
  ['Matrix Market, 17 digits', 'mtx', (graph) => writeMatrixMarket(withRealWeights(graph), false)],
  ['DIMACS', 'gr', writeDimacs],
  ['edge list', 'txt', (graph) => writeEdgeList(graph, String, ' ')],
  ['CSV, 17 digits', 'csv', (graph) => writeEdgeList(withRealWeights(graph), String, ',')],
];

const GRAPHS: Readonly<Record<string, () => Graph>> = {
  '3D grid': () => grid(80, 80, 80),
  roads: () => roadLike(1_000_000),
  'power law': () => powerLaw(150_000, 10),
};

function save(path: string, pieces: Iterable<string>): number {
  writeFileSync(path, '');
  for (const piece of pieces) appendFileSync(path, piece);
  return statSync(path).size / 1e6;
}

async function bestSeconds(
  read: () => Graph | Promise<Graph>,
  expected: Graph,
  runs = RUNS,
): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    const { edgeCount } = await read();
    best = Math.min(best, (performance.now() - start) / 1000);
    if (edgeCount !== expected.edgeCount) throw new Error('The file was misread.');
  }
  return best;
}

/** The time that gpmetis itself reports for reading. NaN if it is not installed. */
function gpmetisSeconds(path: string): number {
  const runs = Array.from({ length: RUNS }, () => {
    const { stdout } = spawnSync('gpmetis', ['-nooutput', path, '2'], { encoding: 'utf8' });
    return Number(/I\/O:\s*([\d.]+)/.exec(stdout ?? '')?.[1]);
  });
  return Math.min(...runs);
}

async function measureFormats(folder: string): Promise<void> {
  const rows: Cell[][] = FORMATS.map(([name]) => [name]);
  const ours: Cell[] = ['METIS from a file, readGraph'];
  const peer: Cell[] = ['METIS from a file, gpmetis'];
  for (const generate of Object.values(GRAPHS)) {
    const graph = generate();
    for (const [row, [, extension, write]] of FORMATS.entries()) {
      const name = join(folder, `graph.${extension}`);
      const megabytes = save(name, write(graph));
      const bytes = readFileSync(name);
      rows[row].push(megabytes / (await bestSeconds(() => parseGraph(bytes, { name }), graph)));
      if (write !== writeMetis) continue;
      ours.push(megabytes / (await bestSeconds(() => readGraph(name), graph)));
      peer.push(megabytes / gpmetisSeconds(name));
    }
  }
  const table = markdownTable(['MB/s', ...Object.keys(GRAPHS)], [...rows, ours, peer]);
  console.log(table);
  if (process.argv.includes('--write')) refreshDocument('docs/formats.md', { Speed: table });
  if (Number.isNaN(peer[1])) console.log('\ngpmetis is not installed; Debian has it in metis.');
}

/** Larger than the longest string that Node can make. */
async function measureHugeFile(folder: string): Promise<void> {
  const graph = withRealWeights(grid(185, 185, 185));
  const path = join(folder, 'huge.mtx');
  const megabytes = save(path, writeMatrixMarket(graph, false));
  const seconds = await bestSeconds(() => readGraph(path), graph, 1);
  console.log(
    `A Matrix Market file of ${megabytes.toFixed(0)} MB and ${graph.edgeCount} edges: ${seconds.toFixed(1)} s.`,
  );
}

const folder = mkdtempSync(join(tmpdir(), 'fiedler-bench-'));
try {
  console.log(`Node ${process.versions.node} on ${cpus()[0].model}.\n`);
  await (process.argv.includes('--huge') ? measureHugeFile(folder) : measureFormats(folder));
} finally {
  rmSync(folder, { recursive: true });
}
