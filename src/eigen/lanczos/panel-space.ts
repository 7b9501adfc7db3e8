import { panelKernels } from '../../backend/families/panel.js';
import { solverKernels } from '../../backend/families/solver.js';
import { PANEL_WIDTH } from '../../backend/kernels/constants.js';
import type { Panel, PanelKernels } from '../../backend/kernels/panel.js';
import type { Workspace } from '../../backend/workspace.js';
import { toCallerOrder } from '../../laplacian/laplacian.js';
import { totalMassOf } from '../../multigrid/operator.js';
import { createRandom, type Random } from '../../random.js';
import { addMultiple, dot, type Matrix, unitVector } from '../dense/matrix.js';
import { brokenKernels } from '../results.js';

/** A column that keeps this part of its squared length is orthogonal to about 1e-13 in one pass. */
const WELL_APART = 1e-3;
/** Below this part, what is left of it cannot be measured until the rest is gone. */
const CANCELLED = 1e-12;
/** A column that still cancels in this pass has nothing of its own, and makes way for noise. */
const LAST_CHANCE = 2;
const MOST_PASSES = 8;

const LANES = [0, 1, 2, 3];

/** Panels over one numbering of the vertices, under the inner product xᵀM y. */
export class PanelSpace {
  readonly workspace: Workspace;
  readonly kernels: PanelKernels;
  readonly masses: Float64Array | undefined;
  readonly positions: Int32Array;
  /** The null vector, of unit length, beside three columns of zeros. */
  readonly constant: Panel;
  private readonly random: Random;
  private readonly spares: Panel[] = [];

  constructor(
    workspace: Workspace,
    masses: Float64Array | undefined,
    positions: Int32Array,
    seed: number,
  ) {
    this.workspace = workspace;
    this.kernels = workspace.kernels(panelKernels);
    this.masses = masses;
    this.positions = positions;
    this.random = createRandom(seed);
    this.constant = workspace.zeros(Float64Array, PANEL_WIDTH * positions.length);
    const entry = 1 / Math.sqrt(totalMassOf({ vertexCount: positions.length, masses }));
    for (let at = 0; at < this.constant.length; at += PANEL_WIDTH) this.constant[at] = entry;
  }

  allocate(): Panel {
    return this.spares.pop() ?? this.workspace.allocate(Float64Array, this.constant.length);
  }

  free(panels: readonly Panel[]): void {
    this.spares.push(...panels);
  }

  noise(): Panel {
    const panel = this.allocate();
    const seed = (this.random() * 2 ** 32) | 0;
    this.workspace.kernels(solverKernels).fillNoise(this.masses, seed, panel);
    return panel;
  }

  /** Adds one of the caller's vectors to a column, scaled to `length` times that of noise. */
  addVector(block: readonly Panel[], column: number, vector: Float64Array, length: number): void {
    const { positions, masses } = this;
    const square = vector.reduce(
      (sum, own, v) => sum + (masses?.[positions[v]] ?? 1) * own * own,
      0,
    );
    const factor = square > 0 ? length * Math.sqrt(vector.length / 3 / square) : 0;
    for (let v = 0; v < vector.length; v++) {
      block[column >> 2][PANEL_WIDTH * positions[v] + (column & 3)] += factor * vector[v];
    }
  }

  /** One column of a block, over the caller's vertices and in an array of its own. */
  vectorOf(block: readonly Panel[], column: number): Float64Array {
    return toCallerOrder(this, block[column >> 2], column & 3);
  }

  /**
   * Makes a panel orthonormal, and orthogonal to an orthonormal basis. The last `nearby` panels of
   * that are taken out first. Gives the old columns in terms of the basis and the new ones.
   */
  orthonormalize(panel: Panel, basis: readonly Panel[], nearby = 0): Matrix {
    const size = PANEL_WIDTH * basis.length;
    const expansions = LANES.map((lane) => unitVector(size + PANEL_WIDTH, size + lane));
    if (nearby > 0) this.project(panel, basis.slice(-nearby), expansions, false);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      if (this.project(panel, basis, expansions, pass >= LAST_CHANCE)) return expansions;
    }
    throw brokenKernels('vectors that are dependent or not finite');
  }

  /** One pass of block Gram–Schmidt, which `expansions` follow. Tells whether it was enough. */
  private project(
    panel: Panel,
    basis: readonly Panel[],
    expansions: Matrix,
    isLast: boolean,
  ): boolean {
    const inputs = [...basis, panel];
    const size = PANEL_WIDTH * basis.length;
    const products = this.kernels.innerProducts(inputs, this.masses, [panel]);
    const fresh: Matrix = [];
    const empty: number[] = [];
    let isEnough = true;
    const steps = products.map((product, lane) => {
      const step = product.slice().fill(0, size);
      const column = step.map((overlap) => -overlap);
      column[size + lane] = 1;
      for (const [other, earlier] of fresh.entries()) {
        step[size + other] = dot(earlier, product);
        addMultiple(column, -step[size + other], earlier);
      }
      const whole = product[size + lane];
      const left = whole - dot(step, step);
      isEnough &&= left > WELL_APART * whole;
      const isEmpty = whole === 0 || (isLast && left < CANCELLED * whole);
      if (isEmpty) empty.push(lane);
      step[size + lane] = isEmpty ? 0 : Math.sqrt(Math.max(left, CANCELLED * whole));
      fresh.push(column.map((entry) => (isEmpty ? 0 : entry / step[size + lane])));
      return step;
    });
    this.kernels.combine(inputs, fresh, [panel]);
    if (empty.length > 0) this.refill(panel, empty);

    for (const expansion of expansions) {
      const tail = expansion.subarray(-steps[0].length);
      const shares = tail.slice(size);
      tail.fill(0, size);
      for (const lane of LANES) addMultiple(tail, shares[lane], steps[lane]);
    }
    return isEnough;
  }

  private refill(panel: Panel, lanes: readonly number[]): void {
    const noise = this.noise();
    const picks = LANES.map((lane) =>
      unitVector(2 * PANEL_WIDTH, lanes.includes(lane) ? PANEL_WIDTH + lane : lane),
    );
    this.kernels.combine([panel, noise], picks, [panel]);
    this.free([noise]);
  }
}
