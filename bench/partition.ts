// `partition` beside gpmetis, at 3% imbalance. Arguments choose graphs by name.
// With --write, the figures also go into docs/partition.md.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Graph, partition } from 'fiedler';
import { readGraph } from 'fiedler/node';
import * as gallery from '../src/graph/gallery.js';
import { writeMetis } from '../src/io/write/metis.js';
import { createRandom } from '../src/random.js';
import { graphFiles } from './support/data.js';
import { printBlocks, refreshDocument } from './support/documents.js';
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

/** Processor time, which is what gpmetis reports. It includes the compiler's and collector's threads. */
function measureOurs(graph: Graph, parts: number): Measurement {
  return medianOverSeeds((seed) => {
    const start = process.cpuUsage();
    const { cut } = partition(graph, { parts, seed });
    const { user, system } = process.cpuUsage(start);
    return { cut, milliseconds: (user + system) / 1000 };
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

async function compare(sources: readonly Source[]): Promise<string> {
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
  if (rows.length === 0) return 'No graphs.';
  const verdicts = Object.entries(ratios)
    .filter(([, values]) => values.length > 0)
    .map(([name, values]) => {
      const [mean, worst] = [geometricMean(values), Math.max(...values)].map((ratio) =>
        ratio.toFixed(2),
      );
      return `- The ${name} is ${mean} times gpmetis's in the geometric mean, and ${worst} times at worst.`;
    });
  const header = [
    'graph',
    'parts',
    'cut: unrefined',
    'refined',
    'gpmetis',
    'ratio',
    'ms',
    'gpmetis',
    'ratio',
  ];
  return `${verdicts.join('\n')}\n\n${markdownTable(header, rows)}`;
}

/** The engine compiles hot code during the first calls, which no row of a table should pay for. */
function warmUp(): string {
  const graph = gallery.triangulation(70, 70);
  const times = Array.from(
    { length: 100 },
    () => timeOnce(() => partition(graph, { parts: 8 })).milliseconds,
  );
  const [first, warm] = [times[0], median(times.slice(50))].map(formatCell);
  return `A mesh of 4,900 vertices in 8 parts takes ${first} ms on the first call, and ${warm} ms once warm.`;
}

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
});
const isChosen = ({ name }: Source): boolean =>
  positionals.length === 0 || positionals.includes(name);
const files = graphFiles().map(({ name, path, expected }) => ({
  name,
  load: () => readGraph(path),
  ...expected,
}));
const others = [...files.filter(({ metisCuts }) => !metisCuts), ...GENERATED];
const blocks = {
  'First call': warmUp(),
  'Recorded cuts': await compare(files.filter(({ metisCuts }) => metisCuts).filter(isChosen)),
  'Other graphs': await compare(others.filter(isChosen)),
};
printBlocks(blocks);
if (values.write) refreshDocument('docs/partition.md', blocks);
