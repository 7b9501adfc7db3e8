// Which method solves a graph. Each attempt measures its own cost as it sets up, and gives way to the
// next if that is too high. Nothing here depends on the backend, the threads or a clock.
import type { Laplacian } from '../laplacian/laplacian.js';
import { workOf } from '../multigrid/levels.js';
import { solveDirectly } from './dense/direct.js';
import { type Attempt, byFactor, byFilter } from './lanczos/attempts.js';
import { blockPairs } from './lobpcg/block.js';
import { solveByCascade } from './lobpcg/cascade.js';
import { bytesNeeded, roomForFactor } from './memory.js';
import type { Solution, Task } from './method.js';
import type { SolverOptions } from './options.js';
import { solveCascadic } from './paper/cascadic.js';

/** With weights this far apart, aggregates straddle weak links, and values spread over many scales. */
const WIDE_SPREAD = 1e-9;
/** A planar graph has fewer neighbours a vertex than this. */
const PLANAR_DEGREE = 6;
/** Planar meshes factor in 5 to 20 times n^1.5 multiplications, and 3D meshes in 200 times and more. */
const PLANAR_PRODUCTS = 40;
/** Multigrid takes as long as this many multiplications of a factorization, per pair and entry. */
const MULTIGRID_PRODUCTS = 300;
/** It takes so many times that where weights are widely spread, or where hubs crowd the spectrum. */
const HARD_GRAPH = 8;

/** Where a single value needs no higher degree, it is so large that coarse levels add nothing. */
const EXPANDER_DEGREE = 5;

/** In multiplications of a factorization. */
function multigridCost({ laplacian, count }: Task): number {
  const { vertexCount, neighbors } = laplacian.graph;
  return (
    MULTIGRID_PRODUCTS * workOf({ vertexCount, entryCount: neighbors.length }) * blockPairs(count)
  );
}

/** On a 3D mesh, multigrid breaks even at degree 45 for 10 pairs, and at 150 for 50. */
function multigridDegree({ count }: Task): number {
  return 20 + 2.5 * count;
}

/** The attempts that may beat multigrid, most promising first. */
function attemptsFor(task: Task): Attempt[] {
  const { graph, diagonal, lightest, isScattered } = task.laplacian;
  const { vertexCount, neighbors } = graph;
  const multigrid = multigridCost(task);
  if (lightest < WIDE_SPREAD) return [byFactor(HARD_GRAPH * multigrid)];
  if (task.count === 1) {
    const isEven = diagonal.largestDiagonal < 2 * diagonal.smallestDiagonal;
    return isEven && isScattered ? [byFilter(EXPANDER_DEGREE)] : [];
  }
  const attempts = [byFilter(multigridDegree(task)), byFactor(multigrid)];
  if (neighbors.length > PLANAR_DEGREE * vertexCount) return attempts;
  const planar = PLANAR_PRODUCTS * vertexCount * Math.sqrt(vertexCount);
  return [byFactor(Math.min(planar, multigrid)), ...attempts];
}

function firstSolution(attempts: readonly Attempt[], task: Task): Solution | undefined {
  for (const attempt of attempts) {
    const solution = task.laplacian.workspace.scoped(() => attempt(task));
    if (solution) return solution;
  }
  return undefined;
}

/** Multigrid uses up its Laplacian, so a rescue needs `prepareAgain` for a fresh one. */
export function solveBy(
  method: SolverOptions['method'],
  task: Task,
  prepareAgain: () => Laplacian,
): Solution {
  if (method === 'cascadic') return solveCascadic(task);
  const direct = solveDirectly(task);
  if (direct || method === 'lobpcg') return direct ?? solveByCascade(task);

  const rescue = (maxIterations: number): Solution | undefined => {
    const { workspace, graph } = task.laplacian;
    const bytes =
      task.bytes - bytesNeeded(graph.vertexCount, graph.neighbors.length / 2, task.count);
    if (roomForFactor({ ...task, bytes }) < 0) return undefined;
    const attempts = [byFactor(HARD_GRAPH * multigridCost(task)), byFilter(multigridDegree(task))];
    return workspace.scoped(() =>
      firstSolution(attempts, { ...task, laplacian: prepareAgain(), maxIterations, bytes }),
    );
  };
  return firstSolution(attemptsFor(task), task) ?? solveByCascade({ ...task, rescue });
}
