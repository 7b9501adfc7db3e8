import { countMembers, type Groups } from '../../graph/components.js';
import type { Graph } from '../../graph/graph.js';
import { type ClusterEvidence, divideFreely } from './count.js';
import { TRACE } from './embed.js';
import type { ClusterOptions } from './options.js';
import { divideInto } from './spectrum.js';
import { modularity, type Tally, tallyClusters } from './tally.js';

/** The least that works is best: on the political blogs that is 0.03, and on co-authors 0.3 or 1. */
const LADDER = [0.03, 0.1, 0.3, 1];
/** A sliver has under this share, over √k, of an average cluster's vertices: many groups vary more. */
const SLIVER_SHARE = 0.15;
/** But so many vertices, with so little of their weight leaving, are a cluster in any company. */
const ISLAND = { size: 20, conductance: 1e-4 };

/** A component is a stray below this share of the largest, and of an average cluster. */
const STRAY_SHARE = 0.1;
/** A gain in modularity below this, or below the 1/k² that one more of k clusters brings, is noise. */
const LEAST_GAIN = 0.01;
/** With `clusters: 'auto'` a sliver takes no other cluster's place, so modularity overlooks it. */
const SLIVER_CHARGE = 0.02;

/** Strays that got no cluster are in cluster −1. */
export interface Division extends Groups {
  readonly regularization: number;
  readonly evidence?: ClusterEvidence;
}

function countSlivers({ sizes, volumes, cuts }: Tally): number {
  const average = sizes.reduce((sum, size) => sum + size) / sizes.length;
  const least = (SLIVER_SHARE * average) / Math.sqrt(sizes.length);
  const isIsland = (cluster: number): boolean =>
    sizes[cluster] >= ISLAND.size && cuts[cluster] <= ISLAND.conductance * volumes[cluster];
  return sizes.filter((size, cluster) => size < least && !isIsland(cluster)).length;
}

/** Whether a smaller number of clusters gained nothing: then a sliver has taken an eigenvector. */
function passesSliver({ count, evidence }: Division): boolean {
  const fewer = evidence?.candidates.filter(({ clusters }) => clusters > 1 && clusters < count);
  return fewer?.some(({ modularity }) => modularity < LEAST_GAIN) ?? false;
}

/**
 * Divides the graph with the given regularization. For `'auto'` it raises that from 0 while there
 * are slivers, and keeps the division of the highest modularity.
 */
export function divideRegularized(
  graph: Graph,
  components: Groups,
  options: ClusterOptions,
): Division {
  const { clusters = 2, regularization: given = 'auto' } = options;
  const sizes = countMembers(components);
  const fairShare = graph.vertexCount / (clusters === 'auto' ? 2 : clusters);
  const largest = sizes.reduce((most, size) => Math.max(most, size));
  const strayBelow = Math.max(2, STRAY_SHARE * Math.min(fairShare, largest));
  const divide = (regularization: number): Division => {
    const leastSize = regularization > 0 ? strayBelow : 2;
    const task = { graph, components, regularization, leastSize, options };
    const groups = clusters === 'auto' ? divideFreely(task) : divideInto(task, clusters);
    return { ...groups, regularization };
  };
  if (given !== 'auto') return divide(given);

  // Tiny components would each use up a cluster. That may be meant only if the numbers agree.
  const linked = sizes.filter((size) => size > 1);
  const hasStrays = linked.some((size) => size < strayBelow);
  const first = !hasStrays ? [0] : linked.length === clusters ? [0, TRACE] : [TRACE];
  let best: { division: Division; score: number } | undefined;
  for (const regularization of [...first, ...LADDER]) {
    const division = divide(regularization);
    const tally = tallyClusters(graph, division);
    const slivers = countSlivers(tally) + Number(passesSliver(division));
    const score = modularity(tally) - (clusters === 'auto' ? SLIVER_CHARGE * slivers : 0);
    const noise = Math.min(LEAST_GAIN, 1 / (division.count * division.count));
    if (!best || score > best.score + noise) best = { division, score };
    if (slivers === 0) break;
  }
  return (best as { division: Division }).division;
}
