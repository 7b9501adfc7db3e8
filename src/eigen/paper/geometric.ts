import { type BackendOptions, withWorkspace } from '../../backend/open.js';
import { describe, FiedlerError } from '../../errors.js';
import { checkSize } from '../../graph/limits.js';
import { checkOptions, isBoolean, isInteger, type Rules } from '../../options.js';
import { checkMemory } from '../memory.js';
import { solverRules } from '../options.js';
import {
  entryCountOf,
  exactValue,
  exactVector,
  type Grid,
  gridGraph,
  interpolate,
  vertexCountOf,
} from './grids.js';
import { PowerIteration } from './power-iteration.js';

export interface GeometricOptions extends BackendOptions {
  /** A square or a cube. Default 2. */
  readonly dimensions?: 2 | 3;
  /** Vertices along a side of the grid on which the cascade starts. Default 33. */
  readonly coarsestSize?: number;
  /** The paper's k0: smoothing steps on the finest grid. Default 1. */
  readonly steps?: number;
  /** The paper's β: each coarser grid takes this many times as many steps. Default 4. */
  readonly growth?: number;
  /** Solve the finite-element problem of the paper's theorem, not the grid graph of its table. */
  readonly finiteElements?: boolean;
}

export interface GeometricLevel {
  /** Vertices along a side. */
  readonly size: number;
  readonly steps: number;
  /** The Rayleigh quotient before smoothing. */
  readonly startValue: number;
  /** The Rayleigh quotient after smoothing. */
  readonly value: number;
  readonly exactValue: number;
}

export interface GeometricResult {
  readonly value: number;
  /** Of unit length, and positive at vertex 0. Vertex (x, y, z) has the index x + size · (y + size · z). */
  readonly vector: Float64Array;
  /** Finest first. */
  readonly levels: readonly GeometricLevel[];
}

const MOST_STEPS = 10_000_000;

function geometricRules(): Rules<GeometricOptions> {
  return {
    dimensions: isInteger(2, 3),
    coarsestSize: isInteger(3),
    steps: isInteger(1, MOST_STEPS),
    growth: {
      expected: 'a finite number of at least 1',
      accepts: (value) => Number.isFinite(value) && (value as number) >= 1,
    },
    finiteElements: isBoolean,
    backend: solverRules.backend,
    threads: solverRules.threads,
  };
}

/** The size and steps of each level, finest first. The coarsest is solved exactly and takes none. */
function planLevels(size: number, { coarsestSize = 33, steps = 1, growth = 4 }: GeometricOptions) {
  const sizes = [coarsestSize];
  while (Number.isSafeInteger(size) && sizes[0] < size) sizes.unshift(2 * sizes[0] - 1);
  if (sizes[0] !== size) {
    throw new FiedlerError(
      'INVALID_OPTION',
      `The size must come from halving the mesh step of a grid of coarsestSize ${coarsestSize}, as ${2 * coarsestSize - 1} and ${4 * coarsestSize - 3} do, but it is ${describe(size)}; change one of the two.`,
    );
  }
  let wanted = steps / growth;
  return sizes.map((side) => {
    wanted = side === coarsestSize ? 0 : wanted * growth;
    if (wanted <= MOST_STEPS) return { size: side, steps: Math.round(wanted) };
    throw new FiedlerError(
      'INVALID_OPTION',
      `The grid of size ${side} would take ${Math.round(wanted)} steps, but the limit is ${MOST_STEPS}; lower steps or growth, or raise coarsestSize.`,
    );
  });
}

/** Smooths `vector` in place with (I − ωA)^steps, where ω = 1 / ‖A‖∞. */
function smoothOn(grid: Grid, steps: number, vector: Float64Array, options: BackendOptions) {
  return withWorkspace(options, (workspace): GeometricLevel => {
    const power = new PowerIteration(workspace, gridGraph(workspace, grid));
    const copy = workspace.copy(Float64Array, vector);
    power.begin(copy);
    const startValue = power.value();
    while (power.steps < steps) power.step();
    power.finish();
    vector.set(copy);
    return {
      size: grid.size,
      steps,
      startValue,
      value: power.value(),
      exactValue: exactValue(grid),
    };
  });
}

/**
 * The paper's Algorithm 4 on a square or cubic grid of `size` vertices a side: the exact Fiedler
 * vector of a coarse grid, interpolated and smoothed on each finer one.
 */
export function geometricCascade(size: number, options: GeometricOptions = {}): GeometricResult {
  checkOptions(options, geometricRules());
  const { dimensions = 2, finiteElements = false } = options;
  const plan = planLevels(size, options);
  const grids = plan.map((level): Grid => ({ size: level.size, dimensions, finiteElements }));
  const vertexCount = vertexCountOf(grids[0]);
  const edgeCount = entryCountOf(grids[0]) / 2;
  checkSize(vertexCount, edgeCount);
  if (options.backend !== 'js') checkMemory({ vertexCount, edgeCount }, 1);

  const levels: GeometricLevel[] = [];
  let vector = exactVector(grids[grids.length - 1]);
  for (let j = grids.length - 1; j >= 0; j--) {
    levels.unshift(smoothOn(grids[j], plan[j].steps, vector, options));
    if (j > 0) vector = interpolate(vector, grids[j]);
  }
  return { value: levels[0].value, vector, levels };
}
