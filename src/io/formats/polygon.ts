type Vector = readonly [number, number, number];

/**
 * Adds the triangles of a polygon to `indices`, by clipping ears: a fan from one corner would
 * cover ground outside a polygon that is not convex.
 */
export function triangulate(
  corners: readonly number[],
  positions: readonly number[],
  indices: number[],
): void {
  const ring = [...corners];
  if (ring.length > 3) clipEars(ring, positions, indices);
  // What is left is a triangle, or has no area, or crosses itself.
  for (let i = 2; i < ring.length; i++) indices.push(ring[0], ring[i - 1], ring[i]);
}

function clipEars(ring: number[], positions: readonly number[], indices: number[]): void {
  const cross = (a: number, b: number, c: number): Vector => {
    const from = (v: number) => [0, 1, 2].map((k) => positions[3 * v + k] - positions[3 * a + k]);
    const [p, q] = [from(b), from(c)];
    return [p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]];
  };
  const at = (i: number): number => ring[(i + ring.length) % ring.length];
  const normal = ring
    .map((v, i) => cross(ring[0], v, at(i + 1)))
    .reduce((sum, [x, y, z]) => [sum[0] + x, sum[1] + y, sum[2] + z]);
  const turn = (a: number, b: number, c: number): number =>
    cross(a, b, c).reduce((sum, part, k) => sum + part * normal[k], 0);
  // Only a corner that does not bulge can lie within an ear.
  const hollows = ring.filter((v, i) => turn(at(i - 1), v, at(i + 1)) <= 0);
  for (let i = 1, misses = 0; ring.length > 3 && misses < ring.length; i = (i + 1) % ring.length) {
    const ear = [at(i - 1), at(i), at(i + 1)];
    const [a, b, c] = ear;
    const isInside = (v: number): boolean =>
      !ear.includes(v) && turn(a, b, v) >= 0 && turn(b, c, v) >= 0 && turn(c, a, v) >= 0;
    misses++;
    if (turn(a, b, c) <= 0 || hollows.some(isInside)) continue;
    indices.push(a, b, c);
    ring.splice(i, 1);
    misses = 0;
  }
}
