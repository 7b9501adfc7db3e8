import { type BackendOptions, withWorkspace } from '../../backend/open.js';
import { checkMemory } from '../../eigen/memory.js';
import { solverRules } from '../../eigen/options.js';
import { embedding } from '../../eigen/solve.js';
import { checkGraph, checkShape, checkVertexCount } from '../../graph/check.js';
import type { Graph } from '../../graph/graph.js';
import { invalidGraph, isList } from '../../graph/input.js';
import { largestOf } from '../../laplacian/scale.js';
import {
  checkOptions,
  invalidOption,
  isBoolean,
  isInteger,
  type Rules,
  readVector,
} from '../../options.js';
import { createRandom, DEFAULT_SEED } from '../../random.js';
import { sumOf } from '../arrays.js';
import { type Balance, balanceFor, checkHeaviest, enforceBalance, fits } from './balance.js';
import type { Piece } from './bisection.js';
import { cutOf } from './cut.js';
import { cutAtMass } from './median.js';
import { bisectAndRefine, refineParts } from './multilevel.js';
import { bisectRecursively, type Plan } from './recursion.js';
import { loadsOf, toIntegers } from './weights.js';

export interface PartitionProgress {
  readonly phase: 'bisect' | 'refine';
  /** How much of this phase is done, from 0 to 1. */
  readonly fraction: number;
}

export interface PartitionOptions extends BackendOptions {
  /** Default 2. */
  readonly parts?: number;
  /** No part weighs more than (1 + imbalance) · ⌈total / parts⌉. Default 0.03. */
  readonly imbalance?: number;
  /** `false` gives plain recursive bisection at the median of each Fiedler vector. */
  readonly refine?: boolean;
  /** What is balanced, in place of the graph's own vertex weights. */
  readonly vertexWeights?: ArrayLike<number>;
  /** The same input, options and seed give the same partition. */
  readonly seed?: number;
  readonly onProgress?: (progress: PartitionProgress) => void;
}

export interface PartitionResult {
  /** The part of each vertex, from 0. */
  readonly assignment: Int32Array;
  /** The total weight of the edges between parts. */
  readonly cut: number;
  /** The weight of the heaviest part over the mean, so 1 is perfect. */
  readonly balance: number;
  /** The total vertex weight of each part. */
  readonly partWeights: Float64Array;
}

function partitionRules(): Rules<PartitionOptions> {
  const { backend, threads, seed, onProgress } = solverRules;
  return {
    parts: isInteger(1),
    imbalance: {
      expected: 'a finite number of at least 0, such as 0.03 for 3%',
      accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
    },
    refine: isBoolean,
    vertexWeights: { expected: 'an array of numbers', accepts: isList },
    ...{ seed, backend, threads, onProgress },
  };
}

function readVertexWeights(graph: Graph, given: ArrayLike<number> | undefined): Float64Array {
  const { vertexCount } = graph;
  if (!given) return graph.vertexWeights ?? new Float64Array(vertexCount).fill(1);
  return readVector('vertexWeights', given, vertexCount, {
    expected: 'a finite number of at least 0',
    accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
  });
}

function divide(graph: Graph, balance: Balance, options: PartitionOptions): Int32Array {
  const { refine = true, seed = DEFAULT_SEED, backend, threads, onProgress } = options;
  const { integers, scale } = toIntegers(balance.weights, 0);
  const piece: Piece = { ...graph, labels: undefined, vertexWeights: integers };
  const planFor = (phase: PartitionProgress['phase']): Plan => ({
    parts: balance.parts,
    limit: Math.min(Math.floor(scale(balance.limit)), sumOf(integers)),
    report: (fraction) => onProgress?.({ phase, fraction }),
  });

  if (!refine) {
    const assignment = bisectRecursively(piece, planFor('bisect'), (part, { target }) =>
      cutAtMass(embedding(part, { seed, backend, threads }).vectors[0], part.vertexWeights, target),
    );
    enforceBalance(graph, balance, assignment);
    return assignment;
  }
  return withWorkspace(options, (workspace) => {
    const session = { workspace, random: createRandom(seed) };
    const rounded = { ...piece, weights: graph.weights && toIntegers(graph.weights, 1).integers };
    const assignment = bisectAndRefine(session, rounded, planFor('bisect'));
    enforceBalance(graph, balance, assignment);
    const refined = refineParts(session, rounded, assignment, planFor('refine'));
    // Refinement saw rounded weights, and the promise is about the caller's.
    return fits(balance, refined) ? refined : assignment;
  });
}

/**
 * Divides the vertices into parts of nearly equal weight with few edges between them, by recursive
 * spectral bisection and multilevel Fiduccia–Mattheyses refinement. No part is empty.
 */
export function partition(graph: Graph, options: PartitionOptions = {}): PartitionResult {
  checkOptions(options, partitionRules());
  checkShape(graph);
  if (options.backend !== 'js') checkMemory(graph, 1);
  checkGraph(graph);
  checkVertexCount(graph);
  const { vertexCount } = graph;
  const { parts = 2, imbalance = 0.03 } = options;
  if (parts > vertexCount) {
    throw invalidOption('parts', `at most ${vertexCount}, the number of vertices`, parts);
  }
  const weights = readVertexWeights(graph, options.vertexWeights);
  const total = sumOf(weights);
  if (total === Infinity) {
    throw invalidGraph(
      'The vertex weights add up to more than a double can hold; scale them down.',
    );
  }
  // If nothing weighs anything, every partition is balanced, and equal sizes are the useful one.
  const balance = balanceFor(total > 0 ? weights : weights.map(() => 1), parts, imbalance);
  checkHeaviest(graph, balance);

  const assignment = parts > 1 ? divide(graph, balance, options) : new Int32Array(vertexCount);
  const partWeights = loadsOf(weights, assignment, parts);
  return {
    assignment,
    cut: cutOf(graph, assignment),
    balance: total > 0 ? Math.max(largestOf(partWeights) / (total / parts), 1) : 1,
    partWeights,
  };
}
