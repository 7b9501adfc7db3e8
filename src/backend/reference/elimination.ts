import type { Adjacency } from '../../graph/graph.js';
import type { Interpolation, MassGraph, Pairs, Selection } from '../kernels/solver.js';
import { CoarseRows } from './coarse-rows.js';

export function chooseKept(
  { vertexCount, offsets, neighbors }: Adjacency,
  mostNeighbors: number,
): Selection {
  const coarseIndex = new Int32Array(vertexCount);
  const kept = new Int32Array(vertexCount);
  const starts = new Int32Array(vertexCount + 1);
  const mustStay = new Uint8Array(vertexCount);
  let count = 0;
  let addedEdges = 0;
  for (let v = 0; v < vertexCount; v++) {
    const length = offsets[v + 1] - offsets[v];
    let stays = mustStay[v] === 1 || length > mostNeighbors;
    for (let k = offsets[v]; !stays && k < offsets[v + 1]; k++) {
      const u = neighbors[k];
      stays = u > v && !mustStay[u] && offsets[u + 1] - offsets[u] < length;
    }
    if (stays) {
      coarseIndex[v] = count;
      kept[count++] = v;
      starts[v + 1] = starts[v] + 1;
      continue;
    }
    coarseIndex[v] = -1;
    starts[v + 1] = starts[v] + length;
    addedEdges += (length * (length - 1)) / 2;
    for (let k = offsets[v]; k < offsets[v + 1]; k++) mustStay[neighbors[k]] = 1;
  }
  const removedEdges = starts[vertexCount] - count;
  return { coarseIndex, kept: kept.subarray(0, count), starts, removedEdges, addedEdges };
}

export function interpolate(
  { vertexCount, offsets, neighbors, weights }: Adjacency,
  inverseDegrees: Float64Array,
  { coarseIndex, starts }: Selection,
): Interpolation {
  const rows = new Int32Array(starts[vertexCount]);
  const columns = new Int32Array(rows.length);
  const shares = new Float64Array(rows.length);
  for (let v = 0, entry = 0; v < vertexCount; v++) {
    if (coarseIndex[v] >= 0) {
      inverseDegrees[v] = 0;
      rows[entry] = v;
      columns[entry] = coarseIndex[v];
      shares[entry++] = 1;
      continue;
    }
    for (let k = offsets[v], end = offsets[v + 1]; k < end; k++) {
      rows[entry] = v;
      columns[entry] = coarseIndex[neighbors[k]];
      shares[entry++] = (weights ? weights[k] : 1) * inverseDegrees[v];
    }
  }
  return { starts, rows, columns, shares, inverseDegrees };
}

export function schurComplement(
  { offsets, neighbors, weights, masses }: MassGraph,
  kept: Int32Array,
  { starts, columns, shares, inverseDegrees }: Interpolation,
): Required<MassGraph> {
  let mostEntries = neighbors.length;
  for (let v = 0; v < inverseDegrees.length; v++) {
    const length = starts[v + 1] - starts[v];
    mostEntries += length * (length - 1);
  }
  const rows = new CoarseRows(kept.length, mostEntries);
  for (const v of kept) {
    let mass = masses ? masses[v] : 1;
    for (let k = offsets[v], end = offsets[v + 1]; k < end; k++) {
      const u = neighbors[k];
      const weight = weights ? weights[k] : 1;
      mass += weight * inverseDegrees[u] * (masses ? masses[u] : 1);
      for (let j = starts[u]; j < starts[u + 1]; j++) rows.add(columns[j], weight * shares[j]);
    }
    rows.endRow(mass);
  }
  return rows.finish();
}

export function condense({ rows, columns, shares }: Interpolation, b: Pairs, coarse: Pairs): void {
  coarse.fill(0);
  for (let j = 0; j < rows.length; j++) {
    coarse[2 * columns[j]] += shares[j] * b[2 * rows[j]];
    coarse[2 * columns[j] + 1] += shares[j] * b[2 * rows[j] + 1];
  }
}

export function substitute(
  { rows, columns, shares, inverseDegrees }: Interpolation,
  coarse: Pairs,
  b: Pairs | undefined,
  x: Pairs,
): void {
  for (let i = 0; i < x.length; i++) x[i] = b ? b[i] * inverseDegrees[i >> 1] : 0;
  for (let j = 0; j < rows.length; j++) {
    x[2 * rows[j]] += shares[j] * coarse[2 * columns[j]];
    x[2 * rows[j] + 1] += shares[j] * coarse[2 * columns[j] + 1];
  }
}
