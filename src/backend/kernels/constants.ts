// Numbers on which both languages must agree. assembly/ imports this file too.

/**
 * Work is cut into the same chunks for any number of threads, which keeps sums to the same bits.
 * Short calls also let the engine switch to optimised code in the middle of a first pass.
 */
export const CHUNK_ROWS = 2048;

/** Entries that set-up kernels copy at a time, and so may write past the end of a row. */
export const BLOCK_ENTRIES = 8;

/**
 * Eliminating a vertex joins all its neighbours, which only pays if they are few. A limit of 4 or 6
 * costs 3% more work. The kernels are unrolled for this one.
 */
export const MOST_NEIGHBORS = 5;

/** To join, a neighbour of the seed needs edges into the aggregate worth this many of its mean edges. */
export const NEAR_STRENGTH = 0.95;
/** Any other vertex needs this many, */
export const FAR_STRENGTH = 1.45;
/** and this many times the heaviest of them, so that aggregates do not grow into chains. */
export const FAR_SUPPORT = 1.3;
/**
 * A later block starts with a straight front, from which a lattice would grow slivers for ever. So
 * its seeds need this part of their degree to lead to free vertices.
 */
export const LEAST_FREE = 0.42;
/** An aggregate of this size or more halves the appeal of an edge to it. */
export const CROWDED = 16;

/** Scratch space that `growAggregates` needs for each vertex of a block. */
export const CANDIDATE_FLOATS = 4;

/** Classes of length by which the rows of slices are sorted. */
export const SORT_KEYS = 64;

/** A direction with less than this part of its energy outside the last one is all rounding. */
export const DEPENDENT_ENERGY = 1e-10;

/** Rows that `advance` finishes at a time, so that its inputs stay in the cache. */
export const TILE_ROWS = 64;

/** QL takes two or three shifts for a value. The cap only ends a run on entries that are not finite. */
export const MOST_SHIFTS = 60;

/** Jacobi's method takes under ten sweeps. This cap too is only for entries that are not finite. */
export const MOST_SWEEPS = 40;

/** A column with less than this part of its squared length outside the earlier ones is left out. */
export const DEPENDENT_COLUMN = 1e-8;
/** The relative error that an inner product in a search space may have. */
export const DOUBT = 1e-12;

/** Vectors in a panel: two SIMD registers, so that a 4 × 4 product stays in eight. */
export const PANEL_WIDTH = 4;

/** Rows of a block that are finished at a time, so that the panels being written stay in the cache. */
export const PANEL_TILE_ROWS = 1024;

/** Up to this degree an elimination adds no edge on balance, so it need not wait for the next round. */
export const FREE_DEGREE = 2;
