import type { Groups } from '../../graph/components.js';
import { countOwed, type Spectrum, STRAY_VALUE, spectrumOf, type Task } from './spectrum.js';
import { modularity, tallyClusters } from './tally.js';

/** One number of clusters, k, that was tried. */
export interface ClusterCandidate {
  readonly clusters: number;
  /** 1 − λk / λk+1. Near 1, the clusters are far easier to cut apart than to cut further. */
  readonly gap: number;
  /** λk+1 − λk over the mean of the next eight steps. 0 if those are missing, or λk+1 is repeated. */
  readonly prominence: number;
  /** After a single run of k-means. */
  readonly modularity: number;
}

export interface ClusterEvidence {
  /** `'gap'` if a candidate's gap or prominence was clear. */
  readonly criterion: 'gap' | 'modularity';
  readonly candidates: readonly ClusterCandidate[];
}

type Step = Omit<ClusterCandidate, 'modularity'>;

/** How many numbers are looked at: the second only if the first shows no end to the clusters. */
const HORIZONS = [16, 64];
const LATER_STEPS = 8;
/** The widest gap of a line is 0.75. Among values at random, one step in 650 is so prominent. */
const CLEAR = { gap: 0.8, prominence: 10 };
/** Groups that hardly touch give values of all sizes below this, so a step there is not the last. */
const ALMOST_ZERO = 1e-4;
/** Modularity changes slowly with many clusters, so candidates lie this factor apart. */
const SPACING = 1.15;
/** Its top is flat too, and creeps up as true clusters are cut. This share of it counts as the top. */
const PLATEAU = 0.95;

function bestBy<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  return items.reduce((best, item) => (score(item) > score(best) ? item : best));
}

function stepAfter(values: readonly number[], clusters: number): Step {
  const [last, next] = [values[clusters - 1], values[clusters]];
  if (clusters === 1 || !(next > 0)) return { clusters, gap: 0, prominence: 0 };
  const later = (values[clusters + LATER_STEPS] - next) / LATER_STEPS;
  // Twin vertices repeat a value, which would make any step before it look prominent.
  const isRepeated = values[clusters + 1] - next < 1e-6 * next;
  const prominence = later > 0 && !isRepeated ? (next - last) / later : 0;
  return { clusters, gap: 1 - last / next, prominence };
}

function isClear({ gap, prominence }: Step): boolean {
  return gap >= CLEAR.gap || prominence >= CLEAR.prominence;
}

/** The clear steps, and the widest gap from each of some ever longer stretches. */
function candidatesOf(task: Task, spectrum: Spectrum, horizon: number): ClusterCandidate[] {
  const { values, divide } = spectrum;
  const least = Math.max(countOwed(task), 1);
  // A split with a value of 1 or more is no better than chance.
  const worthwhile = values.filter((value) => value < STRAY_VALUE).length;
  const length = Math.max(1, Math.min(horizon, worthwhile - least + 1));
  const steps = Array.from({ length }, (_, extra) => stepAfter(values, least + extra));
  const chosen = new Set(steps.filter(isClear));
  for (let start = 0, end = 1; start < length; start = end, end = Math.floor(SPACING * end) + 1) {
    chosen.add(bestBy(steps.slice(start, end), ({ gap }) => gap));
  }
  return steps
    .filter((step) => chosen.has(step))
    .map((step) => ({
      ...step,
      modularity: modularity(tallyClusters(task.graph, divide(step.clusters, 'rough'))),
    }));
}

function highestModularity(candidates: readonly ClusterCandidate[]): number {
  return Math.max(...candidates.map(({ modularity }) => modularity));
}

/** Whether the last quarter of the horizon still adds a hundredth to the modularity. */
function isRising(candidates: readonly ClusterCandidate[], horizon: number): boolean {
  const early = candidates.filter(
    ({ clusters }) => clusters - candidates[0].clusters < 0.75 * horizon,
  );
  return highestModularity(candidates) > 1.01 * highestModularity(early);
}

/**
 * Chooses the number of clusters too: by the last clear step in the spectrum, or else by the widest
 * gap among those near the highest modularity. Strays that get no cluster are in cluster −1.
 */
export function divideFreely(task: Task): Groups & { evidence: ClusterEvidence } {
  for (let stage = 0; ; stage++) {
    const spectrum = spectrumOf(task, HORIZONS[stage] + LATER_STEPS);
    const candidates = candidatesOf(task, spectrum, HORIZONS[stage]);
    const clear = candidates.findLast(isClear);
    const mayGoOn = clear
      ? spectrum.values[clear.clusters] < ALMOST_ZERO
      : isRising(candidates, HORIZONS[stage]);
    if (mayGoOn && stage + 1 < HORIZONS.length) continue;
    const peak = highestModularity(candidates);
    const top = candidates.filter(({ modularity }) => modularity >= Math.min(peak, PLATEAU * peak));
    const { clusters } = clear ?? bestBy(top, ({ gap }) => gap);
    const criterion = clear ? 'gap' : 'modularity';
    return { ...spectrum.divide(clusters, 'full'), evidence: { criterion, candidates } };
  }
}
