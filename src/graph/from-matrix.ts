import { describe } from '../errors.js';
import { checkOptions } from '../options.js';
import { buildGraph, type Entries } from './build.js';
import { EntryList } from './entry-list.js';
import type { Graph } from './graph.js';
import { checkFields, invalidGraph, isList, toIndices, toNumbers } from './input.js';
import { MOST_EDGES } from './limits.js';
import { type EdgeOptions, edgeRules } from './weights.js';

/** A square matrix in compressed sparse rows: SciPy's `indptr`, `indices` and `data`. */
export interface CsrArrays {
  readonly offsets: ArrayLike<number>;
  readonly neighbors: ArrayLike<number>;
  readonly weights?: ArrayLike<number>;
}

/** The graph of a sparse adjacency matrix or Laplacian. Rows need not be sorted or symmetric. */
export function fromCsr(matrix: CsrArrays, options: EdgeOptions = {}): Graph {
  checkOptions(options, edgeRules);
  if (typeof matrix !== 'object' || matrix === null || isList(matrix)) {
    throw invalidGraph(
      `The matrix must be { offsets, neighbors, weights }, but it is ${describe(matrix)}.`,
    );
  }
  checkFields(matrix, ['offsets', 'neighbors', 'weights', 'vertexCount', 'edgeCount']);
  const offsets = toIndices('offsets', matrix.offsets, 2 * MOST_EDGES + 1);
  const vertexCount = offsets.length - 1;
  if (offsets[0] !== 0) throw invalidGraph(`offsets[0] must be 0, but it is ${offsets[0]}.`);
  if ('vertexCount' in matrix && matrix.vertexCount !== vertexCount) {
    throw invalidGraph(
      `vertexCount is ${describe(matrix.vertexCount)}, but offsets describes ${vertexCount} rows.`,
    );
  }
  const target = toIndices('neighbors', matrix.neighbors, vertexCount, offsets[vertexCount]);
  const source = new Int32Array(target.length);
  for (let v = 0; v < vertexCount; v++) {
    if (offsets[v + 1] < offsets[v]) {
      throw invalidGraph(`offsets must not fall, but ${offsets[v + 1]} follows ${offsets[v]}.`);
    }
    for (let i = offsets[v]; i < offsets[v + 1] && i < source.length; i++) source[i] = v;
  }
  const weight =
    matrix.weights === undefined ? undefined : toNumbers('weights', matrix.weights, target.length);
  return fromMatrixEntries({ vertexCount, source, target, weight }, options);
}

/** The graph of a dense adjacency matrix or Laplacian, given as its rows. */
export function fromMatrix(rows: readonly ArrayLike<number>[], options: EdgeOptions = {}): Graph {
  checkOptions(options, edgeRules);
  if (!Array.isArray(rows)) {
    throw invalidGraph(`The matrix must be an array of rows, but it is ${describe(rows)}.`);
  }
  const list = new EntryList();
  for (let u = 0; u < rows.length; u++) {
    const row = toNumbers(`matrix[${u}]`, rows[u], rows.length);
    for (let v = 0; v < row.length; v++) if (row[v] !== 0) list.add(u, v, row[v]);
  }
  return fromMatrixEntries(list.entries(rows.length), options);
}

function fromMatrixEntries(entries: Entries, options: EdgeOptions): Graph {
  return buildGraph(options.unweighted ? withoutZeros(entries) : entries, {
    ...options,
    symmetrize: options.symmetrize ?? 'max',
    absolute: options.absolute || isLaplacian(entries),
  });
}

/** A matrix's stored zeros are no edges even when its weights are ignored. */
function withoutZeros(entries: Entries): Entries {
  const { source, target, weight } = entries;
  const isStored = (_: number, i: number): boolean => weight?.[i] !== 0;
  return { ...entries, source: source.filter(isStored), target: target.filter(isStored) };
}

/** Whether some entry off the diagonal is negative, and none is positive. */
export function isLaplacian({ source, target, weight }: Entries): boolean {
  let negative = false;
  for (let i = 0; weight && i < weight.length; i++) {
    if (source[i] === target[i]) continue;
    if (weight[i] > 0) return false;
    if (weight[i] < 0) negative = true;
  }
  return negative;
}
