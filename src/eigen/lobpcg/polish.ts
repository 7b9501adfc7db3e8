// Near the end, most of a residual is rough, and Jacobi sweeps remove that for a fifth of a step each.
// They would spoil the angles between vectors, so they serve only where one is wanted.

/** The inverses of points that cover the spectrum of D⁻¹L evenly, however early the sweeps stop. */
export const POLISH_DAMPINGS = [0.75, 2, 0.55, 1.1, 3, 0.7, 0.9, 1.5];
/** One, three and six sweeps cut a mesh's residual by 2, 4 and 10, and a network's by half as much. */
export const POLISH_REACH = 6;
/** A looser solve takes only a few steps, and a rough cut needs the shape that they give it. */
export const POLISHED_TOLERANCE = 1e-3;
