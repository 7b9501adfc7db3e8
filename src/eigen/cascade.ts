import { solverKernels } from '../backend/families/solver.js';
import type { MassGraph, Pairs, SolverKernels } from '../backend/kernels/solver.js';
import { buildCycles, type Solver } from '../multigrid/cycle.js';
import {
  buildHierarchy,
  COARSEST_SIZE,
  type Level,
  type Stage,
  workOf,
} from '../multigrid/hierarchy.js';
import { createRandom, type Random } from '../random.js';
import { denseVectors } from './dense/laplacian.js';
import { Ladder } from './ladder.js';
import { Lobpcg } from './lobpcg.js';
import type { Solution, Task } from './method.js';
import type { Progress } from './options.js';
import { unrotated } from './subspace.js';

const DEFAULT_ITERATIONS = 10_000;
/** Levels this many times cheaper than the core carry a spare pair. */
const SPARE_SHRINK = 8;
/** How much of the spare pair the guard takes over. Coarse levels can misorder close values. */
const SPARE_SHARE = 0.3;
/** Elimination keeps an eigenvector whose value is below this part of every eliminated d / m. */
const FAITHFUL = 0.02;
/** Above this part of the lowest d / m, an eigenvector may sit on a few vertices. */
const LOCAL = 0.008;
/** The core's masses are approximate, so steps on the graph will take it the rest of the way. */
const CORE_MARGIN = 30;

/** The pairs of columns that hold `count` wanted vectors and at least one guard. */
export function blockPairs(count: number): number {
  return Math.ceil((count + Math.ceil(count / 8)) / 2);
}

/** LOBPCG needs room for three blocks. Up to this size a dense solve takes its place. */
export function denseSize(pairs: number): number {
  return Math.max(COARSEST_SIZE, 8 * pairs);
}

/**
 * Solves the coarsest level, and carries the vectors up with one step on each level. They converge
 * on the core, which is what exact elimination leaves of the graph, and are then polished on the
 * graph itself. If the core cannot stand for the graph, they converge on the graph.
 */
class Cascade {
  private readonly task: Task;
  private readonly kernels: SolverKernels;
  private readonly levels: readonly Level[];
  private readonly cycles: readonly Solver[];
  private readonly ladder: Ladder;
  private readonly random: Random;
  private readonly pairs: number;
  private readonly coreDepth: number;
  /** The first level that carries a spare pair, or −1. Work need not fall with every level. */
  private readonly spareDepth: number;
  private readonly steps: number[];
  private totalMass = 0;
  /** The columns that hold something. A tiny coarsest level cannot fill them all. */
  private filled = 0;
  private values: readonly number[] = [];
  private iterations = 0;
  private hasNoise = false;
  private hasSearched = false;
  private isConverged = false;

  constructor(task: Task) {
    this.task = task;
    this.kernels = task.workspace.kernels(solverKernels);
    this.pairs = blockPairs(task.count);
    this.levels = buildHierarchy(task.workspace, task.graph, denseSize(this.pairs + 1));
    this.cycles = buildCycles(task.workspace, this.levels);
    this.ladder = new Ladder(task.workspace, this.levels, task.positions);
    this.random = createRandom(task.seed);
    this.coreDepth = this.levels.findIndex(({ kind }) => kind !== 'elimination');
    const coreWork = workOf(this.levels[this.coreDepth]);
    this.spareDepth = this.levels.findIndex((level) => SPARE_SHRINK * workOf(level) <= coreWork);
    this.steps = this.levels.map(() => 0);
  }

  run(): Solution {
    this.report('coarsen', this.levels.length - 1);
    const x = this.solve(0);
    const { values, iterations, isConverged } = this;
    const vectors = Array.from({ length: this.task.count }, (_, i) =>
      this.ladder.raise(0, x[i >> 1], i & 1),
    );
    const levels = this.levels.map(({ vertexCount, entryCount }, depth) => {
      return { vertexCount, edgeCount: entryCount / 2, steps: this.steps[depth] };
    });
    return { vectors, values, iterations, levels, isConverged };
  }

  private solve(depth: number): Pairs[] {
    const { workspace } = this.task;
    const { graph, stage, vertexCount } = this.levels[depth];
    const hasSpare = this.spareDepth > 0 && depth >= this.spareDepth;
    const x = Array.from({ length: this.pairs + Number(hasSpare) }, () =>
      this.ladder.allocate(depth),
    );
    if (graph && vertexCount <= denseSize(x.length)) {
      this.solveDensely(graph, x);
      if (this.filled > 0) this.report('cascade', depth, x);
      return x;
    }
    workspace.scoped(() => this.inherit(depth, x));
    if (stage) workspace.scoped(() => this.improve(depth, stage, x));
    return x;
  }

  private solveDensely(graph: MassGraph, x: readonly Pairs[]): void {
    this.totalMass = graph.masses?.reduce((sum, mass) => sum + mass) ?? graph.vertexCount;
    this.filled = Math.min(2 * x.length, graph.vertexCount - 1);
    const { values, vectors } = denseVectors(this.task.workspace, graph, this.filled);
    this.values = values;
    x.forEach((pair, i) => {
      for (let at = 0; at < pair.length; at++) pair[at] = vectors[2 * i + (at & 1)]?.[at >> 1] ?? 0;
    });
  }

  private inherit(depth: number, x: readonly Pairs[]): void {
    const { kernels, ladder } = this;
    const coarse = this.solve(depth + 1);
    if (coarse.length > x.length) {
      const [last, spare] = coarse.slice(-2);
      const shares = [0, SPARE_SHARE].map((share) => Float64Array.of(0, share, share));
      kernels.advance([last], [ladder.allocate(depth + 1)], [spare], shares, unrotated());
    }
    for (let i = 0; i < x.length; i++) ladder.prolong(depth, coarse[i], x[i]);
  }

  private improve(depth: number, stage: Stage, x: readonly Pairs[]): void {
    const solver = new Lobpcg(this.task.workspace, stage, this.cycles[depth], this.totalMass, x);
    solver.fill(this.filled, this.random);
    this.filled = Infinity;
    const isFaithful = (level: Level): boolean => this.highestWanted <= FAITHFUL * level.lowestRate;
    if (this.hasSearched) this.converge(depth, solver, x);
    else if (depth <= this.coreDepth && this.levels.slice(0, depth).every(isFaithful)) {
      this.report('cascade', depth, x);
      this.search(depth, solver, x);
    } else {
      solver.relax();
      this.note(depth, solver);
      this.report('cascade', depth, x);
      if (this.holdsAllLowVectors(depth)) this.stir(depth, solver);
    }
    if (this.hasSearched) this.iterations += solver.iterations;
  }

  /** Infinite until a level has been large enough to estimate it. */
  private get highestWanted(): number {
    return this.values[this.task.count - 1] ?? Infinity;
  }

  private mayBeLocal({ lowestRate }: Level): boolean {
    return this.highestWanted > LOCAL * lowestRate;
  }

  /** Whether this is the last stage below the core, and nothing above it can hide a low vector. */
  private holdsAllLowVectors(depth: number): boolean {
    const isLast = this.levels.findIndex(({ stage }, i) => stage && i > this.coreDepth) === depth;
    return (
      isLast && !this.levels.slice(0, this.coreDepth + 1).some((level) => this.mayBeLocal(level))
    );
  }

  private stir(depth: number, solver: Lobpcg): void {
    solver.stir(this.task.count, this.mayBeLocal(this.levels[depth]) ? 2 : 1, this.random);
    this.hasNoise = true;
  }

  /** Converges, with noise in the block so that no lower eigenvector stays out of it. */
  private search(depth: number, solver: Lobpcg, x: readonly Pairs[]): void {
    const { count, tolerance } = this.task;
    const start = this.task.start.slice(0, 2 * this.pairs);
    this.hasSearched = true;
    solver.offer(Math.ceil(start.length / 2), (i, pair) =>
      this.ladder.lower(depth, start.slice(2 * i, 2 * i + 2), pair),
    );
    // Taking in a start would also take out noise that was added below.
    if (!this.hasNoise || start.length > 0) this.stir(depth, solver);
    this.converge(depth, solver, x);
    // A vector that entered late may have used up the noise that a second one needed.
    for (let round = 1; round < count && this.isConverged; round++) {
      const before = this.values.slice(0, count);
      solver.stir(count, 2, this.random);
      this.converge(depth, solver, x);
      const keeps = 1 - Math.max(tolerance, 1e-9);
      if (before.every((value, i) => this.values[i] >= keeps * value)) break;
    }
  }

  private converge(depth: number, solver: Lobpcg, x: readonly Pairs[]): void {
    const { count, tolerance, maxIterations = DEFAULT_ITERATIONS } = this.task;
    // The final measurement rounds differently, so even the graph's own goal has a margin.
    const goal = {
      count,
      tolerance: depth > 0 ? Math.max(CORE_MARGIN * tolerance, 1e-5) : 0.999 * tolerance,
    };
    const limit = maxIterations - this.iterations - Number(depth > 0);
    this.isConverged = solver.converge(goal, limit, () => {
      this.note(depth, solver);
      const residuals = solver.estimates.slice(0, count).map(({ residual }) => residual);
      this.report('iterate', depth, x, Math.max(...residuals));
    });
  }

  private note(depth: number, { estimates, iterations }: Lobpcg): void {
    this.values = estimates.map(({ value }) => value);
    this.steps[depth] = iterations;
  }

  private report(
    phase: Progress['phase'],
    level: number,
    x?: readonly Pairs[],
    residual?: number,
  ): void {
    this.task.report?.({
      phase,
      level,
      vertexCount: this.levels[level].vertexCount,
      iteration: this.steps[level],
      value: this.values[0],
      residual,
      vector: x && (() => this.ladder.raise(level, x[0], 0)),
    });
  }
}

export function solveByCascade(task: Task): Solution {
  return new Cascade(task).run();
}
