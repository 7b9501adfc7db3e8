import { pointKernels } from '../../backend/families/point.js';
import type { Points } from '../../backend/kernels/point.js';
import { axisOf, copyPoints } from '../../backend/points.js';
import { moveFrom, squaredDistance } from '../../backend/reference/points.js';
import type { Workspace } from '../../backend/workspace.js';
import type { Adjacency } from '../../graph/graph.js';
import { fillPermutation, type Random } from '../../random.js';

/** In a graph no larger than this every vertex is a pivot, and every pair is kept apart. */
export const MOST_PIVOTS = 200;
const FEWEST_PIVOTS = 32;
/** Pivots times vertices, as far as the two bounds above allow. */
const PAIR_BUDGET = 2_000_000;

/** A power of two, so that square roots, which have the same bits everywhere, give the decay. */
const ROUNDS = 32;
/** Steps start at diameter² / n, or at least this. Larger ones would scramble the spectral start. */
const LEAST_FIRST_STEP = 1 / 2;
const LAST_STEP = 1 / 20;
/** A pivot h edges away stands for at most this many times h vertices, or it would clear a hole. */
const MASS_PER_HOP = 4;
const SEPARATION_ROUNDS = 20;
/** Less than an edge's length, so that regular shapes are left alone. */
const LARGEST_SEPARATION = 0.9;

interface Pivot {
  readonly vertex: number;
  /** The number of edges on a shortest path to each vertex. */
  readonly hops: Int32Array;
  readonly mostHops: number;
}

function searchFrom(graph: Adjacency, vertex: number, hops: Int32Array, queue: Int32Array): Pivot {
  const { vertexCount, offsets, neighbors } = graph;
  hops.fill(-1);
  hops[vertex] = 0;
  queue[0] = vertex;
  for (let head = 0, tail = 1; tail < vertexCount; head++) {
    const u = queue[head];
    for (let entry = offsets[u]; entry < offsets[u + 1]; entry++) {
      const v = neighbors[entry];
      if (hops[v] >= 0) continue;
      hops[v] = hops[u] + 1;
      queue[tail++] = v;
    }
  }
  return { vertex, hops, mostHops: hops[queue[vertexCount - 1]] };
}

function choosePivots(
  workspace: Workspace,
  graph: Adjacency,
  stride: number,
  random: Random,
): Pivot[] {
  const affordable = Math.max(Math.floor(PAIR_BUDGET / graph.vertexCount), FEWEST_PIVOTS);
  const vertices = new Int32Array(graph.vertexCount);
  fillPermutation(vertices, random);
  const queue = new Int32Array(graph.vertexCount);
  return Array.from(vertices.subarray(0, Math.min(affordable, MOST_PIVOTS)), (vertex) =>
    searchFrom(graph, vertex, workspace.allocate(Int32Array, stride), queue),
  );
}

/** Pushes apart every pair nearer than `least`, which leaves room for labels. */
function separate(points: Points, least: number): void {
  for (let round = 0, moved = true; moved && round < SEPARATION_ROUNDS; round++) {
    moved = false;
    for (let u = 0; u < points.count; u++) {
      for (let v = 0; v < points.count; v++) {
        const actual = Math.sqrt(squaredDistance(points, u, v));
        if (actual === 0 || actual >= least) continue;
        moveFrom(points, v, u, (least / actual - 1) / 3);
        moved = true;
      }
    }
  }
}

/**
 * Moves the distinct points of a connected graph, which start within a unit box, until distances
 * resemble the number of edges between them. This is stochastic descent on the stress
 * Σ (‖p_u − p_v‖ − h_uv)² / h_uv², with a few pivots standing for all distant vertices.
 */
export function relaxStress(
  workspace: Workspace,
  graph: Adjacency,
  axes: readonly Float64Array[],
  random: Random,
  onRound: (round: number) => void,
): void {
  const { vertexCount } = graph;
  const kernels = workspace.kernels(pointKernels);
  const points = copyPoints(workspace, axes);
  const offsets = workspace.copy(Int32Array, graph.offsets);
  const rows = { vertexCount, offsets, neighbors: workspace.copy(Int32Array, graph.neighbors) };
  const pivots = choosePivots(workspace, graph, points.stride, random);
  const diameter = Math.max(...pivots.map((pivot) => pivot.mostHops));
  for (let i = 0; i < points.coordinates.length; i++) points.coordinates[i] *= diameter;

  let step = Math.max((diameter * diameter) / vertexCount, LEAST_FIRST_STEP);
  let decay = LAST_STEP / step;
  for (let root = 1; root < ROUNDS; root *= 2) decay = Math.sqrt(decay);
  const mass = vertexCount / pivots.length;
  const turns = new Int32Array(pivots.length);
  for (let round = 0; round < ROUNDS; round++, step *= decay) {
    fillPermutation(turns, random);
    for (const turn of turns) {
      const { vertex, hops } = pivots[turn];
      kernels.approachPivot(points, vertex, hops, mass / MASS_PER_HOP, step * MASS_PER_HOP);
    }
    kernels.relaxEdges(points, rows, Math.floor(random() * 2 ** 30), Math.min(step * mass, 1) / 2);
    onRound(round + 1);
  }
  if (vertexCount <= MOST_PIVOTS) {
    separate(points, Math.min(diameter / Math.sqrt(vertexCount), LARGEST_SEPARATION));
  }
  for (const [axis, values] of axes.entries()) values.set(axisOf(points, axis));
}
