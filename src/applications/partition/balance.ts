import { describe, FiedlerError } from '../../errors.js';
import { groupMembers } from '../../graph/components.js';
import type { Graph } from '../../graph/graph.js';
import { largestOf } from '../../laplacian/scale.js';
import { identity, sumOf } from '../arrays.js';
import { Bins } from './bins.js';
import { type Packing, packExactly, packGreedily, swapToFit } from './packing.js';
import { areIntegers, loadsOf } from './weights.js';

/** The caller's vertex weights, and the most that a part may have of them. */
export interface Balance extends Packing {
  readonly total: number;
}

export function balanceFor(weights: Float64Array, parts: number, imbalance: number): Balance {
  const total = sumOf(weights);
  const mean = total / parts;
  const promised = (1 + imbalance) * Math.ceil(mean);
  if (areIntegers(weights)) return { weights, parts, total, limit: Math.floor(promised) };
  // Rounding the mean up would allow anything if the weights are tiny. Greedy packing always
  // stays within one weight of the mean.
  const reachable = Math.max((1 + imbalance) * mean, mean + largestOf(weights));
  return { weights, parts, total, limit: Math.min(promised, reachable) };
}

export function fits({ weights, parts, limit }: Packing, assignment: Int32Array): boolean {
  return largestOf(loadsOf(weights, assignment, parts)) <= limit;
}

function cannotBalance({ weights, parts, total, limit }: Balance, cause: string): FiedlerError {
  const descending = { weights: weights.toSorted().reverse(), parts, limit };
  const heaviest = largestOf(loadsOf(descending.weights, packGreedily(descending), parts));
  const enough = Math.floor(1000 * (heaviest / Math.ceil(total / parts) - 1) + 1.001) / 1000;
  return new FiedlerError(
    'CANNOT_BALANCE',
    `Each of the ${parts} parts may weigh at most ${limit}, but ${cause}; raise the option imbalance to ${enough}, or ask for fewer parts.`,
  );
}

/** Fails before any work is done, if one vertex alone is too heavy. */
export function checkHeaviest({ labels }: Graph, balance: Balance): void {
  const weight = largestOf(balance.weights);
  if (weight <= balance.limit) return;
  const vertex = balance.weights.indexOf(weight);
  const name = labels ? `vertex ${describe(labels[vertex])}` : `the vertex at index ${vertex}`;
  throw cannotBalance(balance, `that is impossible, since ${name} weighs ${weight}`);
}

/** The weight of each vertex's edges to other parts, less that of its edges within its own. */
function pullsOf(
  { vertexCount, offsets, neighbors, weights }: Graph,
  assignment: Int32Array,
): Float64Array {
  const pulls = new Float64Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    for (let entry = offsets[v]; entry < offsets[v + 1]; entry++) {
      const weight = weights ? weights[entry] : 1;
      pulls[v] += assignment[neighbors[entry]] === assignment[v] ? -weight : weight;
    }
  }
  return pulls;
}

/** Moves the loosest vertices of overloaded parts to a neighbour's part, or else to the lightest. */
function shed(graph: Graph, { weights, parts, limit }: Packing, assignment: Int32Array): void {
  const bins = new Bins(loadsOf(weights, assignment, parts));
  const { starts, vertices } = groupMembers({ count: parts, assignment });
  const pulls = pullsOf(graph, assignment);
  for (let part = 0; part < parts; part++) {
    if (bins.loads[part] <= limit) continue;
    const members = vertices.subarray(starts[part], starts[part + 1]);
    for (const v of members.sort((a, b) => pulls[b] - pulls[a])) {
      if (bins.loads[part] <= limit) break;
      const hasRoom = (other: number): boolean => bins.loads[other] + weights[v] <= limit;
      if (weights[v] === 0 || !hasRoom(bins.lightest)) continue;
      const row = graph.neighbors.subarray(graph.offsets[v], graph.offsets[v + 1]);
      assignment[v] = row.map((u) => assignment[u]).find(hasRoom) ?? bins.lightest;
      bins.add(part, -weights[v]);
      bins.add(assignment[v], weights[v]);
    }
  }
}

/**
 * Packs the heavy vertices as if they were alone, moving few if it can. The rest can then always
 * be shed, since each of them fits in whichever part is lightest.
 */
function repackHeavy(balance: Balance, assignment: Int32Array): void {
  const { weights, parts, limit, total } = balance;
  const heavy = identity(weights.length)
    .filter((v) => weights[v] > limit - total / parts)
    .sort((u, v) => weights[v] - weights[u]);
  const packing = { weights: Float64Array.from(heavy, (v) => weights[v]), parts, limit };
  const attempt = (preferred?: Int32Array): Int32Array | undefined => {
    const packed = packGreedily(packing, preferred);
    return swapToFit(packing, packed) ? packed : undefined;
  };
  const packed = attempt(heavy.map((v) => assignment[v])) ?? attempt() ?? packExactly(packing);
  if (packed === 'impossible')
    throw cannotBalance(balance, 'the vertex weights make that impossible');
  if (packed === 'unknown') return;
  for (let i = 0; i < heavy.length; i++) assignment[heavy[i]] = packed[i];
}

/** Gives each empty part the loosest vertex that another part can spare. */
function fillEmpty(graph: Graph, parts: number, assignment: Int32Array): void {
  const sizes = new Int32Array(parts);
  for (let v = 0; v < assignment.length; v++) sizes[assignment[v]]++;
  const empty = Array.from(identity(parts).filter((part) => sizes[part] === 0));
  if (empty.length === 0) return;
  const pulls = pullsOf(graph, assignment);
  for (const v of identity(assignment.length).sort((a, b) => pulls[b] - pulls[a])) {
    if (sizes[assignment[v]] === 1) continue;
    sizes[assignment[v]]--;
    assignment[v] = empty.pop() as number;
    if (empty.length === 0) return;
  }
}

/** Changes `assignment` so that no part is empty or overloaded, or throws. Gentle means come first. */
export function enforceBalance(graph: Graph, balance: Balance, assignment: Int32Array): void {
  // Fractions that fit exactly in one order of summation may not in another.
  const cautious = { ...balance, limit: balance.limit * (1 - assignment.length * Number.EPSILON) };
  const remedies = [
    () => shed(graph, balance, assignment),
    () => swapToFit(balance, assignment),
    () => repackHeavy(balance, assignment),
    () => shed(graph, balance, assignment),
    () => shed(graph, cautious, assignment),
    () => swapToFit(cautious, assignment),
  ];
  while (!fits(balance, assignment)) {
    const remedy = remedies.shift();
    if (!remedy)
      throw cannotBalance(balance, 'no way to share out the vertex weights so evenly was found');
    remedy();
  }
  fillEmpty(graph, balance.parts, assignment);
}
