import { invalidGraph } from '../graph/input.js';
import { nextCorner } from './input.js';
import { forEachMeshEdge, triangleArea } from './sides.js';

/** A cotangent weight this near to zero is that of four points on a circle, but for rounding. */
export const ROUNDING = 1e-10;
/** Real meshes need less than one flip an edge. The cap only ends a circle that rounding has made. */
const MOST_FLIPS_EACH = 1000;

/**
 * The tufted cover of a mesh (Sharp and Crane): a front and a back of every triangle, glued into a
 * closed surface. Each edge of it has two triangles and can be flipped, even where the mesh has a
 * boundary, a fin or no consistent orientation. It is known by its lengths alone.
 *
 * Edge e has the halves 2e and 2e + 1, which run in opposite directions.
 */
export class Cover {
  readonly edgeCount: number;
  /** The vertex at which each half starts. */
  readonly origins: Int32Array;
  /** The next half round the same triangle. */
  private readonly nexts: Int32Array;
  private readonly lengths: Float64Array;

  /** No triangle may have a vertex twice. */
  constructor(corners: Int32Array, vertexCount: number, sideLengths: Float64Array) {
    this.edgeCount = corners.length;
    this.origins = new Int32Array(2 * corners.length);
    this.nexts = new Int32Array(2 * corners.length);
    this.lengths = new Float64Array(corners.length);
    const fronts = new Int32Array(corners.length);
    const backs = new Int32Array(corners.length);
    const rises = (side: number): boolean => corners[side] < corners[nextCorner(side)];
    let edge = 0;
    // Of a side's front and back, one runs to the higher vertex. It meets the next side's other one.
    forEachMeshEdge(corners, vertexCount, (sides) => {
      for (let i = 0; i < sides.length; i++, edge++) {
        const [side, following] = [sides[i], sides[(i + 1) % sides.length]];
        (rises(side) ? fronts : backs)[side] = 2 * edge;
        (rises(following) ? backs : fronts)[following] = 2 * edge + 1;
        this.lengths[edge] = sideLengths[side];
      }
    });
    for (let side = 0; side < corners.length; side++) {
      const next = nextCorner(side);
      this.origins[fronts[side]] = corners[side];
      this.origins[backs[side]] = corners[next];
      this.nexts[fronts[side]] = fronts[next];
      this.nexts[backs[next]] = backs[side];
    }
  }

  /** Of the triangle beside a half. */
  area(half: number): number {
    const { lengths, nexts } = this;
    const next = nexts[half];
    return triangleArea(lengths[half >> 1], lengths[next >> 1], lengths[nexts[next] >> 1]);
  }

  /** Half the sum of the cotangents of the angles that face an edge. */
  weight(edge: number): number {
    return (this.cotangent(2 * edge) + this.cotangent(2 * edge + 1)) / 2;
  }

  /** Flips edges until no weight is negative (Bobenko and Springborn). The surface keeps its shape. */
  makeDelaunay(): void {
    const waiting = Array.from({ length: this.edgeCount }, (_, edge) => edge);
    const isWaiting = new Uint8Array(this.edgeCount).fill(1);
    let allowed = MOST_FLIPS_EACH * this.edgeCount;
    for (let edge = waiting.pop(); edge !== undefined; edge = waiting.pop()) {
      isWaiting[edge] = 0;
      const weight = this.weight(edge);
      if (weight >= -ROUNDING) continue;
      if (Number.isNaN(weight) || allowed-- === 0) {
        throw invalidGraph(
          'The mesh has triangles too thin for doubles to measure; raise weld, or remesh it.',
        );
      }
      for (const half of this.flip(edge)) {
        if (!isWaiting[half >> 1]) waiting.push(half >> 1);
        isWaiting[half >> 1] = 1;
      }
    }
  }

  private cotangent(half: number): number {
    const { lengths, nexts } = this;
    const facing = lengths[half >> 1];
    const [p, q] = [lengths[nexts[half] >> 1], lengths[nexts[nexts[half]] >> 1]];
    const [long, short] = [Math.max(p, q), Math.min(p, q)];
    return ((long - facing) * (long + facing) + short * short) / (4 * this.area(half));
  }

  /** Turns the triangles abc and bad into dca and cdb, and returns the halves round them. */
  private flip(edge: number): number[] {
    const { lengths, nexts, origins } = this;
    const [ab, ba] = [2 * edge, 2 * edge + 1];
    const [bc, ad] = [nexts[ab], nexts[ba]];
    const [ca, db] = [nexts[bc], nexts[ad]];
    const squareGap = (p: number, q: number): number =>
      (lengths[p >> 1] - lengths[q >> 1]) * (lengths[p >> 1] + lengths[q >> 1]);
    // From c to d, along ab and across it, with both triangles laid flat.
    const along = (squareGap(ca, bc) - squareGap(ad, db)) / (2 * lengths[edge]);
    const across = (2 * (this.area(ab) + this.area(ba))) / lengths[edge];
    lengths[edge] = Math.sqrt(along * along + across * across);
    [origins[ab], origins[ba]] = [origins[db], origins[ca]];
    [nexts[ab], nexts[ca], nexts[ad]] = [ca, ad, ab];
    [nexts[ba], nexts[db], nexts[bc]] = [db, bc, ba];
    return [bc, ca, ad, db];
  }
}
