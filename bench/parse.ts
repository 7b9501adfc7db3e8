// How fast files are read: npm run bench:parse [-- --huge]
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { forEachEdge, grid, powerLaw, reweighted, roadLike } from '../src/graph/gallery.js';
import type { Graph } from '../src/graph/graph.js';
import { writeEdgeList } from '../src/io/write/edge-list.js';
import { writeMatrixMarket } from '../src/io/write/matrix-market.js';
import { writeMetis } from '../src/io/write/metis.js';
import { readGraph } from '../src/node/index.js';
import { createRandom } from '../src/random.js';
import { type Cell, markdownTable } from './support/table.js';

const RUNS = 5;

function withRealWeights(graph: Graph): Graph {
  const random = createRandom(1);
  return reweighted(graph, () => 1 / (0.01 + random()));
}

function writeDimacs(graph: Graph): string[] {
  const lines = [`p sp ${graph.vertexCount} ${2 * graph.edgeCount}\n`];
  forEachEdge(graph, (u, v) => {
    const length = 100 + ((31 * u + v) % 9000);
    lines.push(`a ${u + 1} ${v + 1} ${length}\na ${v + 1} ${u + 1} ${length}\n`);
  });
  return [lines.join('')];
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
  '3D grid': () => grid(100, 100, 100),
  roads: () => roadLike(1_500_000),
  'power law': () => powerLaw(300_000, 10),
};

function save(path: string, pieces: Iterable<string>): number {
  writeFileSync(path, '');
  for (const piece of pieces) appendFileSync(path, piece);
  return statSync(path).size / 1e6;
}

/** From the path to the finished Graph. */
async function secondsToRead(path: string, graph: Graph, runs = RUNS): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    const { edgeCount } = await readGraph(path);
    best = Math.min(best, (performance.now() - start) / 1000);
    if (edgeCount !== graph.edgeCount) throw new Error(`${path} was misread.`);
  }
  return best;
}

/** The time that gpmetis itself reports for reading. Undefined if it is not installed. */
function gpmetisSeconds(path: string): number | undefined {
  const { stdout } = spawnSync('gpmetis', ['-nooutput', path, '2'], { encoding: 'utf8' });
  const seconds = /I\/O:\s*([\d.]+)/.exec(stdout ?? '')?.[1];
  return seconds === undefined ? undefined : Number(seconds);
}

async function measureFormats(folder: string): Promise<void> {
  const rows: Cell[][] = FORMATS.map(([name]) => [name]);
  const peer: Cell[] = ['METIS, read by gpmetis'];
  for (const generate of Object.values(GRAPHS)) {
    const graph = generate();
    for (const [row, [, extension, write]] of FORMATS.entries()) {
      const path = join(folder, `graph.${extension}`);
      const megabytes = save(path, write(graph));
      rows[row].push(megabytes / (await secondsToRead(path, graph)));
      if (write === writeMetis) peer.push(megabytes / (gpmetisSeconds(path) ?? NaN));
    }
  }
  console.log(markdownTable(['MB/s', ...Object.keys(GRAPHS)], [...rows, peer]));
  if (Number.isNaN(peer[1])) console.log('\ngpmetis is not installed; Debian has it in metis.');
}

/** Larger than the longest string that Node can make. */
async function measureHugeFile(folder: string): Promise<void> {
  const graph = withRealWeights(grid(190, 190, 190));
  const path = join(folder, 'huge.mtx');
  const megabytes = save(path, writeMatrixMarket(graph, false));
  const seconds = await secondsToRead(path, graph, 1);
  console.log(
    `\nA Matrix Market file of ${megabytes.toFixed(0)} MB and ${graph.edgeCount} edges: ${seconds.toFixed(1)} s.`,
  );
}

const folder = mkdtempSync(join(tmpdir(), 'fiedler-bench-'));
try {
  console.log(`Node ${process.versions.node} on ${cpus()[0].model}, best of ${RUNS}.\n`);
  await measureFormats(folder);
  if (process.argv.includes('--huge')) await measureHugeFile(folder);
} finally {
  rmSync(folder, { recursive: true });
}
