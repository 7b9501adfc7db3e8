import { embedding } from '../../eigen/solve.js';
import { FiedlerError } from '../../errors.js';
import type { Groups } from '../../graph/components.js';
import type { Graph } from '../../graph/graph.js';
import { invalidOption, isBoolean, isInteger } from '../../options.js';
import { identity, sumOf } from '../arrays.js';
import {
  type ComponentSolverOptions,
  checkedComponents,
  componentSolverRules,
  mapComponents,
  sizedOptions,
} from '../by-component.js';
import { clusterConnected } from './connected.js';
import { normalizedCut, tallyClusters } from './normalized-cut.js';

export interface ClusterOptions extends Omit<ComponentSolverOptions, 'normalized'> {
  /** How many clusters, at most one for each vertex. Default 2. */
  readonly clusters?: number;
  /** After k-means, moves single vertices while that lowers the normalized cut. Default true. */
  readonly refine?: boolean;
}

export interface ClusterResult {
  /** Each vertex's cluster. Clusters are numbered from 0 in the order of their first vertices. */
  readonly assignment: Int32Array;
  /** The number of vertices in each cluster. None is empty. */
  readonly sizes: Int32Array;
  /** The weight of the edges between clusters. */
  readonly cut: number;
  /** The sum over the clusters of the weight that leaves, divided by the sum of the degrees. */
  readonly normalizedCut: number;
  readonly components: number;
}

/**
 * An isolated vertex has the row of the identity in I − D^-½ A D^-½, so it gets a cluster only
 * when no split with an eigenvalue below 1 is left. It wins a tie, whatever the rounding.
 */
const ISOLATED_VALUE = 1 - 1e-6;

function countMembers({ count, assignment }: Groups): Int32Array {
  const sizes = new Int32Array(count);
  for (let v = 0; v < assignment.length; v++) if (assignment[v] >= 0) sizes[assignment[v]]++;
  return sizes;
}

/** The largest components get a cluster each, and the others top up the smallest clusters. */
function groupComponents(components: Groups, sizes: Int32Array, clusters: number): Int32Array {
  const bySize = identity(components.count).sort((a, b) => sizes[b] - sizes[a]);
  const fairShare = components.assignment.length / clusters;
  const loads = new Int32Array(clusters);
  const clusterOf = new Int32Array(components.count);
  let open = clusters - 1;
  for (const [rank, component] of bySize.entries()) {
    while (open > 0 && loads[open] >= fairShare) open--;
    clusterOf[component] = rank < clusters ? rank : open;
    loads[clusterOf[component]] += sizes[component];
  }
  return components.assignment.map((component) => clusterOf[component]);
}

function lowestPairs(
  graph: Graph,
  most: number,
  options: ClusterOptions,
): { values: ArrayLike<number>; vectors: Float64Array[] } {
  if (graph.vertexCount === 1) return { values: [ISOLATED_VALUE], vectors: [] };
  const { clusters, refine: _refine, ...solver } = sizedOptions(graph, options);
  const count = Math.min(most, graph.vertexCount - 1);
  try {
    return embedding(graph, { ...solver, normalized: true, count });
  } catch (cause) {
    if (!(cause instanceof FiedlerError && cause.message.startsWith('The option count')))
      throw cause;
    throw new FiedlerError(
      'INVALID_OPTION',
      `The option clusters is ${clusters}, which needs more eigenvectors than the solver finds for ${graph.vertexCount} vertices; ask for fewer, or use partition.`,
      { cause },
    );
  }
}

/** Each component with edges gets a cluster, and the `spare` ones go where eigenvalues are lowest. */
function splitComponents(
  graph: Graph,
  components: Groups,
  spare: number,
  options: ClusterOptions,
): Int32Array {
  const parts = [...mapComponents(graph, components, (part) => lowestPairs(part, spare, options))];
  const bids = parts.flatMap(({ result }, part) =>
    Array.from(result.values, (value) => ({ value, part })),
  );
  const shares = new Int32Array(parts.length);
  for (const { part } of bids.sort((a, b) => a.value - b.value).slice(0, spare)) shares[part]++;

  const assignment = new Int32Array(graph.vertexCount).fill(-1);
  let count = 0;
  for (const [index, { graph: part, vertices, result }] of parts.entries()) {
    if (part.vertexCount === 1 && shares[index] === 0) continue;
    const vectors = result.vectors.slice(0, shares[index]);
    const local = vectors.length > 0 ? clusterConnected(part, vectors, options) : undefined;
    for (let v = 0; v < vertices.length; v++) assignment[vertices[v]] = count + (local?.[v] ?? 0);
    count += vectors.length + 1;
  }
  const sizes = countMembers({ count, assignment });
  // Ties go by first vertex, since these clusters' numbers can depend on rounding.
  const fewest = sizes.reduce((least, size) => Math.min(least, size));
  const smallest = assignment.find((cluster) => sizes[cluster] === fewest) ?? 0;
  return assignment.map((cluster) => (cluster < 0 ? smallest : cluster));
}

function divide(
  graph: Graph,
  components: Groups,
  clusters: number,
  options: ClusterOptions,
): Int32Array {
  if (clusters === graph.vertexCount) return identity(clusters);
  const sizes = countMembers(components);
  const spare = clusters - sizes.filter((size) => size > 1).length;
  if (spare <= 0 || clusters === 1) return groupComponents(components, sizes, clusters);
  return splitComponents(graph, components, spare, options);
}

function numberByFirstVertex({ count, assignment }: Groups): Int32Array {
  const numbers = new Int32Array(count).fill(-1);
  let next = 0;
  return assignment.map((cluster) => {
    if (numbers[cluster] < 0) numbers[cluster] = next++;
    return numbers[cluster];
  });
}

/** Normalized spectral clustering. The same graph and options give the same clusters. */
export function cluster(graph: Graph, options: ClusterOptions = {}): ClusterResult {
  const { normalized: _normalized, ...solverRules } = componentSolverRules();
  const components = checkedComponents(graph, options, {
    clusters: isInteger(1),
    refine: isBoolean,
    ...solverRules,
  });
  const { clusters: count = 2 } = options;
  if (count > graph.vertexCount) {
    throw invalidOption('clusters', `at most the number of vertices, ${graph.vertexCount}`, count);
  }
  const assignment = numberByFirstVertex({
    count,
    assignment: divide(graph, components, count, options),
  });
  const tally = tallyClusters(graph, { count, assignment });
  return {
    assignment,
    sizes: tally.sizes,
    cut: sumOf(tally.cuts) / 2,
    normalizedCut: normalizedCut(tally),
    components: components.count,
  };
}
