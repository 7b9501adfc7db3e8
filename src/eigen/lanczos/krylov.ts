import { PANEL_WIDTH } from '../../backend/kernels/constants.js';
import type { Panel } from '../../backend/kernels/panel.js';
import { addMultiple, combination, dot, type Matrix, unitVector } from '../dense/matrix.js';
import { lowestVectors } from '../dense/symmetric.js';
import type { PanelSpace } from './panel-space.js';
import type { Transform } from './transform.js';

export interface RitzPair {
  /** θ, the value of the transform. */
  readonly gain: number;
  /** λ */
  readonly value: number;
  /** An estimate of ‖L x − λ M x‖. */
  readonly residual: number;
  /** The image of the Ritz vector, divided by θ, in terms of the basis and the next panel. */
  readonly coefficients: Float64Array;
}

/** Block Lanczos on a transform, outside some locked vectors, with full reorthogonalization. */
export class Krylov {
  private readonly space: PanelSpace;
  private readonly transform: Transform;
  private readonly locked: readonly Panel[];
  /** The basis, and then the next panel, whose image is not yet known. */
  private panels: Panel[];
  /** The image of each vector of the basis, in terms of `panels`. */
  private images: Matrix = [];
  /** How many of the last panels the next image mostly lies in. */
  private nearby = 0;

  constructor(space: PanelSpace, transform: Transform, locked: readonly Panel[], first: Panel) {
    this.space = space;
    this.transform = transform;
    this.locked = locked;
    space.orthonormalize(first, locked);
    this.panels = [first];
  }

  get size(): number {
    return this.images.length;
  }

  extend(): void {
    const { space, locked, panels } = this;
    const image = space.allocate();
    this.transform.apply(panels[panels.length - 1], image);
    const expansions = space.orthonormalize(image, [...locked, ...panels], this.nearby);
    this.images.push(...expansions.map((column) => column.subarray(PANEL_WIDTH * locked.length)));
    this.nearby = 2;
    panels.push(image);
  }

  /** The lowest `count` approximations that the basis holds. */
  ritzPairs(count: number): RitzPair[] {
    const { size, images } = this;
    const write = (matrix: Float64Array): void => {
      for (let i = 0; i < size; i++) {
        for (let j = 0; j <= i; j++) matrix[i * size + j] = -images[i][j];
      }
    };
    let negated: readonly number[] = [];
    const vectors = lowestVectors(this.space.workspace, size, write, (values) => {
      negated = values;
      return count;
    });
    const couplings = images.slice(-PANEL_WIDTH).map((image) => image.subarray(size));
    return vectors.map((vector, i) => {
      // Rounding can leave the least values of a graded spectrum at or below zero.
      const gain = Math.max(-negated[i], -Number.EPSILON * negated[0]);
      const residual = combination(
        couplings,
        vector.slice(-PANEL_WIDTH).map((own) => own / gain),
      );
      const coefficients = new Float64Array(size + PANEL_WIDTH);
      coefficients.set(vector);
      coefficients.set(residual, size);
      const error = Math.sqrt(dot(residual, residual));
      return { gain, ...this.transform.interpret(gain, error), coefficients };
    });
  }

  /** Shrinks the basis to some whole panels of its Ritz vectors. */
  restart(pairs: readonly RitzPair[]): void {
    const { size, space } = this;
    const basis = this.panels.slice(0, -1);
    const kept = basis.slice(0, pairs.length / PANEL_WIDTH);
    const columns = pairs.map(({ coefficients }) => coefficients.subarray(0, size));
    space.kernels.combine(basis, columns, kept);
    space.free(basis.slice(kept.length));
    this.panels = [...kept, this.panels[basis.length]];
    this.images = pairs.map(({ gain }, i) => unitVector(pairs.length, i).map((own) => own * gain));
    this.nearby = 0;
  }

  /**
   * Writes the images of Ritz vectors, which the recurrence gives for nothing. A Ritz vector has a
   * small residual for the transform, but its image has a far smaller one for L.
   */
  writeImages(pairs: readonly RitzPair[], outputs: readonly Panel[]): void {
    const columns: Matrix = [];
    for (const { coefficients } of pairs) {
      const column = coefficients.slice();
      for (const earlier of columns) addMultiple(column, -dot(earlier, column), earlier);
      const length = Math.sqrt(dot(column, column));
      columns.push(column.map((own) => own / length));
    }
    this.space.kernels.combine(this.panels, columns, outputs);
  }

  /** Gives up the basis for the images of some Ritz vectors. */
  finish(pairs: readonly RitzPair[]): Panel[] {
    const outputs = this.panels.slice(0, Math.ceil(pairs.length / PANEL_WIDTH));
    this.writeImages(pairs, outputs);
    this.space.free(this.panels.slice(outputs.length));
    return outputs;
  }
}
