import { COARSEST_SIZE } from '../../multigrid/levels.js';

/** The pairs of columns that hold `count` wanted vectors and at least one guard. */
export function blockPairs(count: number): number {
  return Math.ceil((count + Math.ceil(count / 8)) / 2);
}

/** LOBPCG needs room for three blocks. Up to this size a dense solve takes its place. */
export function denseSize(pairs: number): number {
  return Math.max(COARSEST_SIZE, 8 * pairs);
}
