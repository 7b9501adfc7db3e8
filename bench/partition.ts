// `partition` beside gpmetis, at 3% imbalance. Arguments choose graphs by name.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as gallery from '../src/graph/gallery.js';
import { type Graph, partition } from '../src/index.js';
import { writeMetis } from '../src/io/write/metis.js';
import { readGraph } from '../src/node/index.js';
import { createRandom } from '../src/random.js';
import { graphFiles } from './support/data.js';
import { run, withTemporaryFolder } from './support/programs.js';
import { geometricMean, median } from './support/statistics.js';
import { type Cell, formatCell, markdownTable } from './support/table.js';
import { timeOnce } from './support/timing.js';

const SEEDS = [1, 2, 3, 4, 5];
const USUAL_PARTS = [2, 8, 64];

interface Source {
  readonly name: string;
  load(): Graph | Promise<Graph>;
  readonly parts?: readonly number[];
  /** The recorded cuts of gpmetis, which take the place of this run's. */
  readonly metisCuts?: Readonly<Record<string, number>>;
}

interface Measurement {
  readonly cut: number;
  readonly milliseconds: number;
}

function medianOverSeeds(measure: (seed: number) => Measurement): Measurement {
  const runs = SEEDS.map(measure);
  return {
    cut: median(runs.map(({ cut }) => cut)),
    milliseconds: median(runs.map(({ milliseconds }) => milliseconds)),
  };
}

function measureOurs(graph: Graph, parts: number): Measurement {
  return medianOverSeeds((seed) => {
    const { milliseconds, result } = timeOnce(() => partition(graph, { parts, seed }));
    return { cut: result.cut, milliseconds };
  });
}

/** The time is gpmetis's own figure for partitioning, which leaves out its start and its files. */
function measureMetis(graph: Graph, parts: number): Measurement {
  return withTemporaryFolder((folder) => {
    const file = join(folder, 'input.graph');
    writeFileSync(file, [...writeMetis(graph)].join(''));
    return medianOverSeeds((seed) => {
      const report = run('gpmetis', ['-ufactor=30', `-seed=${seed}`, file, String(parts)]);
      return {
        cut: Number(/Edgecut: (\d+)/.exec(report)?.[1]),
        milliseconds: 1000 * Number(/Partitioning:\s+([\d.]+)/.exec(report)?.[1]),
      };
    });
  });
}

/** gpmetis adds weights in 32 bits, so heavier graphs are scaled down for both programs. */
function withinMetisRange(graph: Graph): Graph {
  const excess = (graph.weights?.reduce((sum, weight) => sum + weight) ?? 0) / 2 ** 30;
  if (excess <= 1) return graph;
  return { ...graph, weights: graph.weights?.map((weight) => Math.ceil(weight / excess)) };
}

function weightedMesh(): Graph {
  const random = createRandom(1);
  const weigh = (): number => Math.ceil(100 ** random());
  const mesh = gallery.reweighted(gallery.triangulation(200, 200), weigh);
  return { ...mesh, vertexWeights: Float64Array.from({ length: mesh.vertexCount }, weigh) };
}

const GENERATED: readonly Source[] = [
  { name: 'grid', load: () => gallery.grid(40, 35, 30) },
  { name: 'weighted-mesh', load: weightedMesh },
  { name: 'power-law', load: () => gallery.powerLaw(30_000, 4) },
  { name: 'expander', load: () => gallery.randomRegular(20_000, 5) },
  { name: 'star', load: () => gallery.star(30_000) },
  { name: 'mesh', load: () => gallery.triangulation(300, 300), parts: [3, 100, 1000] },
];

const hasPeer = !spawnSync('gpmetis').error;
if (!hasPeer) console.warn('gpmetis is not installed, so only its recorded cuts are shown.');

async function printTable(title: string, sources: readonly Source[]): Promise<void> {
  const rows: Cell[][] = [];
  const ratios = { cut: [] as number[], time: [] as number[] };
  for (const { name, load, parts: counts = USUAL_PARTS, metisCuts } of sources) {
    const graph = withinMetisRange(await load());
    for (const parts of counts) {
      const ours = measureOurs(graph, parts);
      const peer = hasPeer ? measureMetis(graph, parts) : undefined;
      const peerCut = metisCuts?.[parts] ?? peer?.cut;
      const cutRatio = peerCut && ours.cut / peerCut;
      const timeRatio = peer && ours.milliseconds / peer.milliseconds;
      if (cutRatio) ratios.cut.push(cutRatio);
      if (timeRatio) ratios.time.push(timeRatio);
      const unrefined = partition(graph, { parts, refine: false }).cut;
      const cuts = [unrefined, ours.cut, peerCut, cutRatio?.toFixed(2)];
      rows.push([
        name,
        parts,
        ...cuts,
        ours.milliseconds,
        peer?.milliseconds,
        timeRatio?.toFixed(1),
      ]);
    }
  }
  if (rows.length === 0) return;
  const header = ['graph', 'parts', 'cut: unrefined', 'refined', 'gpmetis', 'ratio'];
  console.log(`${title}\n\n${markdownTable([...header, 'ms', 'gpmetis', 'ratio'], rows)}\n`);
  for (const [name, values] of Object.entries(ratios)) {
    if (values.length === 0) continue;
    const [mean, worst] = [geometricMean(values), Math.max(...values)].map((ratio) =>
      ratio.toFixed(2),
    );
    console.log(`- The ${name} over gpmetis's: ${mean} in the geometric mean, ${worst} at worst.`);
  }
  console.log();
}

// The engine compiles hot code during the first calls, which no row should pay for.
const warmUp = gallery.triangulation(70, 70);
const calls = Array.from({ length: 30 }, () => timeOnce(() => partition(warmUp, { parts: 8 })));
const [first, last] = [calls[0], calls[29]].map(({ milliseconds }) => formatCell(milliseconds));
console.log(
  `A 70 × 70 mesh in 8 parts takes ${first} ms on the first call and ${last} ms on the 30th.\n`,
);

const chosen = process.argv.slice(2);
const isChosen = ({ name }: Source): boolean => chosen.length === 0 || chosen.includes(name);
const files = graphFiles()
  .map(({ name, path, expected }) => ({ name, load: () => readGraph(path), ...expected }))
  .filter(isChosen);
await printTable(
  'Meshes, roads and networks with recorded cuts:',
  files.filter(({ metisCuts }) => metisCuts),
);
await printTable('Other kinds of graph:', [
  ...files.filter(({ metisCuts }) => !metisCuts),
  ...GENERATED.filter(isChosen),
]);
