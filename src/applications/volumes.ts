import type { Volumes } from '../laplacian/scale.js';

export { type Volumes, volumesOf } from '../laplacian/scale.js';

/** x of L x = λ D x, from the eigenvector D^½ x of the normalized Laplacian. */
export function unnormalized(vector: Float64Array, { degrees }: Volumes): Float64Array {
  return vector.map((entry, v) => entry / Math.sqrt(degrees[v]));
}
