import { partitionKernels } from '../../backend/families/partition.js';
import { solverKernels } from '../../backend/families/solver.js';
import type { IntegerGraph } from '../../backend/kernels/partition.js';
import type { Workspace } from '../../backend/workspace.js';
import type { Adjacency } from '../../graph/graph.js';
import type { Random } from '../../random.js';
import { sumOf } from '../arrays.js';
import type { Piece } from './bisection.js';

/** A group weighs at most this many average vertices, so that levels shrink about threefold. */
const GROWTH = 4;
/** A level that keeps more of the vertices than this is not worth building. */
const STALLED = 0.92;

/** What the multilevel steps of one call share. */
export interface Session {
  readonly workspace: Workspace;
  readonly random: Random;
}

export interface Level {
  readonly graph: IntegerGraph;
  /** The vertex of this level that holds each vertex of the level before. The first has none. */
  readonly groups?: Int32Array;
  /** The partition that the contraction kept intact, if it was given one. */
  readonly assignment?: Int32Array;
}

export interface Coarsening {
  /** Contraction stops at this many vertices. */
  readonly vertexCount: number;
  /** The most mass that it may gather in one vertex. */
  readonly mass: number;
}

export function drawSeed({ random }: Session): number {
  return Math.floor(random() * 2 ** 32);
}

/** What one pass over a graph costs. */
export function sizeOf({ vertexCount, neighbors }: Adjacency): number {
  return vertexCount + neighbors.length;
}

export function loadPiece({ workspace }: Session, piece: Piece): IntegerGraph {
  return {
    vertexCount: piece.vertexCount,
    offsets: workspace.copy(Int32Array, piece.offsets),
    neighbors: workspace.copy(Int32Array, piece.neighbors),
    weights: piece.weights && workspace.copy(Float64Array, piece.weights),
    masses: workspace.copy(Float64Array, piece.vertexWeights),
  };
}

/** The next coarser level, unless this one is small enough or will not shrink. */
export function contract(session: Session, level: Level, until: Coarsening): Level | undefined {
  const { workspace } = session;
  const { graph, assignment } = level;
  const { vertexCount } = graph;
  if (vertexCount <= until.vertexCount) return undefined;
  const limit = Math.min(until.mass, (GROWTH * sumOf(graph.masses)) / vertexCount);
  const groups = workspace.allocate(Int32Array, vertexCount);
  const count = workspace
    .kernels(partitionKernels)
    .groupVertices(graph, assignment, limit, drawSeed(session), groups);
  if (count > STALLED * vertexCount) return undefined;
  const { coarse } = workspace.kernels(solverKernels).galerkin(graph, groups, count);
  if (!assignment) return { graph: coarse, groups };
  const coarseAssignment = workspace.allocate(Int32Array, count);
  for (let v = 0; v < vertexCount; v++) coarseAssignment[groups[v]] = assignment[v];
  return { graph: coarse, groups, assignment: coarseAssignment };
}

/** The levels from `first` to the coarsest. */
export function coarsen(session: Session, first: Level, until: Coarsening): Level[] {
  const levels: Level[] = [];
  for (let level: Level | undefined = first; level; level = contract(session, level, until)) {
    levels.push(level);
  }
  return levels;
}

/** Carries a partition of a level to the level before it. */
export function project({ workspace }: Session, { groups }: Level, coarse: Int32Array): Int32Array {
  if (!groups) return coarse;
  const fine = workspace.allocate(Int32Array, groups.length);
  for (let v = 0; v < groups.length; v++) fine[v] = coarse[groups[v]];
  return fine;
}
