import type { Piece } from './bisection.js';
import { coarsen, contract, loadPiece, project, type Session, sizeOf } from './levels.js';
import { bisectRecursively, depthOf, type Plan } from './recursion.js';
import { refine } from './refine.js';
import { type Effort, refiningBisector } from './tournament.js';

/** Up to this size a call takes milliseconds, and can afford the eigenvectors of the graph itself. */
const SMALL_GRAPH = 50_000;
/** Beyond this many parts the pieces are so small that each solve's overhead would dominate. */
const FEW_PARTS = 16;
/** In entries, about what the fixed overheads of a call cost anyway. */
const SPARE_WORK = 20_000;
/** Bisection starts from a contraction only if parts are this large, and it shrinks this much. */
const LARGE_PART = 100;
const USEFUL_SHRINK = 1.5;
/** The last hierarchy ends with about this many vertices in a part. */
const VERTICES_PER_PART = 10;

function effortFor(parts: number, isSmall: boolean): Effort {
  return {
    tries: parts === 2 ? 2 : 1,
    spare: SPARE_WORK / parts,
    shrink: isSmall && parts <= FEW_PARTS ? 1 : 4,
  };
}

/**
 * A contraction and the vertex of it that holds each vertex. There is none where edges do not
 * merge, as in social networks: it would save little and spoil the cut.
 */
function contractOnce(
  session: Session,
  piece: Piece,
  plan: Plan,
): { coarse: Piece; groups: Int32Array } | undefined {
  return session.workspace.scoped(() => {
    const until = { vertexCount: LARGE_PART * plan.parts, mass: plan.limit / VERTICES_PER_PART };
    const level = contract(session, { graph: loadPiece(session, piece) }, until);
    if (!level?.groups || USEFUL_SHRINK * sizeOf(level.graph) > sizeOf(piece)) return undefined;
    const { vertexCount, offsets, neighbors, weights, masses } = level.graph;
    const coarse = {
      vertexCount,
      edgeCount: neighbors.length / 2,
      offsets: offsets.slice(),
      neighbors: neighbors.slice(),
      weights: weights?.slice(),
      vertexWeights: masses.slice(),
    };
    return { coarse, groups: level.groups.slice() };
  });
}

/** Recursive bisection in which every cut is refined. The edge weights must be integers. */
export function bisectAndRefine(session: Session, piece: Piece, plan: Plan): Int32Array {
  const isSmall = sizeOf(piece) <= SMALL_GRAPH;
  const bisector = refiningBisector(session, effortFor(plan.parts, isSmall));
  // Every round of bisections reads the whole graph, so a deep recursion gains by contracting.
  const start =
    isSmall || depthOf(plan.parts) <= 2 ? undefined : contractOnce(session, piece, plan);
  const assignment = bisectRecursively(start?.coarse ?? piece, plan, bisector);
  return start ? start.groups.map((group) => assignment[group]) : assignment;
}

/**
 * Contracts within the parts and refines on the way back, so that whole groups of vertices can
 * change part. Neither the overload nor, without one, the cut can rise.
 */
export function refineParts(
  session: Session,
  piece: Piece,
  assignment: Int32Array,
  plan: Plan,
): Int32Array {
  const { workspace } = session;
  return workspace.scoped(() => {
    const first = {
      graph: loadPiece(session, piece),
      assignment: workspace.copy(Int32Array, assignment),
    };
    const levels = coarsen(session, first, {
      vertexCount: VERTICES_PER_PART * plan.parts,
      mass: plan.limit / VERTICES_PER_PART,
    });
    const limits = new Float64Array(plan.parts).fill(plan.limit);
    let current = levels[levels.length - 1].assignment as Int32Array;
    for (const level of levels.toReversed()) {
      refine(session, level.graph, current, limits);
      plan.report(level.graph.vertexCount / piece.vertexCount);
      current = project(session, level, current);
    }
    return new Int32Array(current);
  });
}
