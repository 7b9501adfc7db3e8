import { fiedler } from 'fiedler';
import type { Graph } from '../../src/index.js';
import { withTemporaryFolder, writeArrays } from '../support/programs.js';
import { geometricMean } from '../support/statistics.js';
import { type Cell, formatCell, markdownTable } from '../support/table.js';
import { timeBest } from '../support/timing.js';
import { type Accuracy, accuracyOf } from './accuracy.js';
import { drawChart } from './chart.js';
import { timeKernels, wasmPeakBytes } from './inside.js';
import {
  type Attempt,
  firstCall,
  NETWORKX_SECONDS,
  networkx,
  REPEATS,
  type Rival,
  slepc,
  spectra,
  TOLERANCE,
} from './rivals.js';
import {
  announce,
  atLeast,
  type Findings,
  megabytes,
  type NamedGraph,
  type Section,
} from './section.js';

/** Meshes, roads and a social graph. Where they are all at hand, the others are left out for time. */
const STANDARD = 'cs4 cti delaunay_n15 wing PGPgiantcompo copter2 wave NY FLA ak2010'.split(' ');

const NAMES = {
  warm: 'fiedler',
  first: 'first call',
  slepc: 'SLEPc + hypre',
  spectra: 'Spectra + CHOLMOD',
  networkx: 'NetworkX',
};
type Solver = keyof typeof NAMES;
type Rivals = Record<Exclude<Solver, 'warm'>, Rival | undefined>;

interface Race extends NamedGraph {
  readonly results: Partial<Record<Solver, Omit<Attempt, 'vector'> & Accuracy>>;
  readonly profile: Cell[];
}

/** Each progress event ends a piece of work. What follows the last one is the final check. */
function timePhases(graph: Graph) {
  const phases = { coarsen: 0, cascade: 0, iterate: 0 };
  let last = performance.now();
  const result = fiedler(graph, {
    tolerance: TOLERANCE,
    onProgress({ phase }) {
      const now = performance.now();
      phases[phase] += now - last;
      last = now;
    },
  });
  return { ...result, phases: [...Object.values(phases), performance.now() - last] };
}

function race({ name, graph }: NamedGraph, rivals: Rivals, folder: string): Race {
  const results: Race['results'] = {};
  const record = (solver: Solver, { vector, ...cost }: Attempt): void => {
    results[solver] = { ...cost, ...accuracyOf(graph, vector) };
  };
  const { milliseconds, result } = timeBest(() => timePhases(graph), REPEATS);
  record('warm', { milliseconds, vector: result.vector, peakBytes: wasmPeakBytes(graph) });
  const { product } = timeKernels(graph, 'wasm');
  writeArrays(graph, folder);
  for (const [solver, rival] of Object.entries(rivals)) {
    const attempt = rival?.(folder);
    if (attempt) record(solver as Solver, attempt);
  }
  const profile = [
    ...result.phases,
    result.iterations,
    product,
    Math.round(milliseconds / product),
  ];
  return { name, graph, results, profile };
}

/** Every Rayleigh quotient bounds λ2 from above, so the lowest one exposes a wrong pair. */
function misses({ results }: Race, solver: Solver): boolean {
  const lowest = Math.min(...Object.values(results).map(({ value }) => value));
  const own = results[solver];
  return !!own && !(own.relativeResidual <= TOLERANCE && own.value <= lowest * (1 + TOLERANCE));
}

function speedUp({ results }: Race, solver: 'warm' | 'first'): number {
  const times = [results.slepc, results.spectra].map((peer) => peer?.milliseconds ?? Infinity);
  return Math.min(...times) / (results[solver]?.milliseconds ?? Number.NaN);
}

function timeTable(races: readonly Race[], rivals: Rivals): string {
  const solvers = Object.keys(NAMES) as Solver[];
  const cell = (entry: Race, solver: Solver): string => {
    const own = entry.results[solver];
    if (!own && solver === 'networkx' && rivals.networkx)
      return `> ${formatCell(1000 * NETWORKX_SECONDS)}`;
    return `${misses(entry, solver) ? '† ' : ''}${formatCell(own?.milliseconds)}`;
  };
  const mean = (solver: 'warm' | 'first') =>
    geometricMean(races.map((entry) => speedUp(entry, solver)));
  return markdownTable(
    ['graph', 'edges', ...Object.values(NAMES), 'speed-up', 'of first call'],
    [
      ...races.map((entry) => [
        entry.name,
        entry.graph.edgeCount,
        ...solvers.map((solver) => cell(entry, solver)),
        speedUp(entry, 'warm'),
        speedUp(entry, 'first'),
      ]),
      ['geometric mean', '', ...solvers.map(() => ''), mean('warm'), mean('first')],
    ],
  );
}

function tables(races: readonly Race[], rivals: Rivals): Record<string, string> {
  const table = (header: string[], cells: (entry: Race) => Cell[]): string =>
    markdownTable(
      ['graph', ...header],
      races.map((entry) => [entry.name, ...cells(entry)]),
    );
  const judged = ['warm', 'slepc', 'spectra', 'networkx'] as const;
  const measured = ['first', 'slepc', 'spectra'] as const;
  return {
    'Milliseconds against the peers': timeTable(races, rivals),
    'Residual over λ': table(
      judged.map((solver) => NAMES[solver]),
      ({ results }) => judged.map((solver) => results[solver]?.relativeResidual.toExponential(1)),
    ),
    'Peak megabytes': table(
      ['fiedler, WASM', 'fiedler, process', NAMES.slepc, NAMES.spectra],
      ({ results }) =>
        (['warm', ...measured] as const).map((solver) => megabytes(results[solver]?.peakBytes)),
    ),
    'Milliseconds by phase': table(
      ['set-up', 'cascade', 'iterate', 'check', 'iterations', 'one product', 'solve / product'],
      ({ profile }) => profile,
    ),
  };
}

/** Says who wins where, once both native peers have run. */
function verdict(races: readonly Race[]): Pick<Findings, 'targets' | 'blocks'> {
  const summary = (solver: 'warm' | 'first') => {
    const ratios = races.map((entry) => speedUp(entry, solver));
    const losses = races.filter((_, i) => ratios[i] < 1).map(({ name }) => name);
    const where = losses.length
      ? `slower on ${new Intl.ListFormat('en-GB').format(losses)}`
      : 'slower on none';
    return { mean: geometricMean(ratios), least: Math.min(...ratios), where };
  };
  const [warm, first] = [summary('warm'), summary('first')];
  const headline = [
    `On ${races.length} graphs and one thread, a warm solve is ${warm.mean.toFixed(1)} times as fast as the better of SLEPc + hypre and`,
    `Spectra + CHOLMOD in the geometric mean, and ${warm.where}. The first call in a fresh process is`,
    `${first.mean.toFixed(1)} times as fast, and ${first.where}.`,
  ];
  return {
    blocks: { Headline: headline.join('\n') },
    targets: [
      atLeast('speed-up over the faster peer, geometric mean', 3, warm.mean, '×'),
      atLeast('speed-up over the faster peer, worst graph', 1, warm.least, '×'),
    ],
  };
}

export const peers: Section = async (loadGraphs) => {
  const all = await loadGraphs();
  const standard = all.filter(({ name }) => STANDARD.includes(name));
  const graphs = standard.length === STANDARD.length ? standard : all;

  return withTemporaryFolder((programs) => {
    const rivals = {
      first: firstCall(),
      slepc: slepc(),
      spectra: spectra(programs),
      networkx: networkx(),
    };
    for (const [solver, rival] of Object.entries(rivals)) {
      if (!rival)
        console.warn(`${NAMES[solver as Solver]} is not installed; run npm run bench:install.`);
    }
    const races = graphs.map((graph) => {
      announce(`peers on ${graph.name}`);
      return withTemporaryFolder((folder) => race(graph, rivals, folder));
    });
    const wrong = races.find((entry) => misses(entry, 'warm') || misses(entry, 'first'));
    if (wrong)
      throw new Error(`Our answer on ${wrong.name} is wrong: ${JSON.stringify(wrong.results)}`);

    const { blocks, targets } =
      rivals.slepc && rivals.spectra ? verdict(races) : { blocks: {}, targets: [] };
    const series = (['warm', 'first', 'slepc', 'spectra'] as const).map((solver) => ({
      name: solver === 'first' ? 'fiedler, first call' : NAMES[solver],
      milliseconds: races.map(({ results }) => results[solver]?.milliseconds),
    }));
    const chart = drawChart(
      races.map(({ name }) => name),
      series,
    );
    return { blocks: { ...tables(races, rivals), ...blocks }, targets, chart };
  });
};
