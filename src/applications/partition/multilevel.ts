import type { IntegerGraph } from '../../backend/partition-kernels.js';
import type { Piece } from './bisection.js';
import {
  coarsen,
  contract,
  type Level,
  loadPiece,
  project,
  type Session,
  sizeOf,
} from './levels.js';
import { bisectRecursively, depthOf, type Plan } from './recursion.js';
import { refine } from './refine.js';
import { type Effort, refiningBisector } from './tournament.js';

/** Up to this size a call takes milliseconds, and can afford the eigenvectors of the graph itself. */
const SMALL_GRAPH = 50_000;
/** In entries, about what the fixed overheads of a call cost anyway. */
const SPARE_WORK = 20_000;
/** Bisection starts from a contraction only if parts are this large, and it shrinks this much. */
const LARGE_PART = 100;
const USEFUL_SHRINK = 1.5;
/** The last hierarchy ends with about this many vertices in a part. */
const VERTICES_PER_PART = 10;

function effortFor(parts: number, isSmall: boolean): Effort {
  return { tries: parts === 2 ? 2 : 1, spare: SPARE_WORK / parts, shrink: isSmall ? 1 : 4 };
}

/** Where edges do not merge, as in social networks, a contraction saves little and spoils the cut. */
function startingLevel(session: Session, graph: IntegerGraph, plan: Plan): Level {
  const until = { vertexCount: LARGE_PART * plan.parts, mass: plan.limit / VERTICES_PER_PART };
  const coarse = contract(session, { graph }, until);
  return coarse && USEFUL_SHRINK * sizeOf(coarse.graph) <= sizeOf(graph) ? coarse : { graph };
}

/** Recursive bisection in which every cut is refined. The edge weights must be integers. */
export function bisectAndRefine(session: Session, piece: Piece, plan: Plan): Int32Array {
  const { workspace } = session;
  const isSmall = sizeOf(piece) <= SMALL_GRAPH;
  const bisector = refiningBisector(session, effortFor(plan.parts, isSmall));
  // Every round of bisections reads the whole graph, so only a deep recursion gains by contracting.
  if (isSmall || depthOf(plan.parts) <= 2) return bisectRecursively(piece, plan, bisector);
  return workspace.scoped(() => {
    const start = startingLevel(session, loadPiece(session, piece), plan);
    const { masses, ...rows } = start.graph;
    const first = { ...rows, edgeCount: rows.neighbors.length / 2, vertexWeights: masses };
    return new Int32Array(project(session, start, bisectRecursively(first, plan, bisector)));
  });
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
