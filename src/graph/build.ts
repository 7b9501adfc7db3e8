import type { Adjacency, Graph, Label } from './graph.js';
import { checkSize } from './limits.js';
import { type KeyedRows, sortRows } from './sort-rows.js';
import { type EdgeOptions, invalidWeight, weightsProperty } from './weights.js';

/** Edges as they were given, with indices known to be in range. They are only read. */
export interface Entries {
  readonly vertexCount: number;
  readonly source: Int32Array;
  readonly target: Int32Array;
  readonly weight?: Float64Array;
  readonly labels?: readonly Label[];
}

/** The entries that did not become edges of their own. */
export interface Tally {
  /** Entries from a vertex to itself. */
  loops: number;
  /** Entries of weight zero. */
  zeros: number;
  /** Entries added to an earlier one. */
  repeats: number;
  /** Edges of directed data that were given in both directions. */
  reciprocal: number;
}

export function emptyTally(): Tally {
  return { loops: 0, zeros: 0, repeats: 0, reciprocal: 0 };
}

/**
 * Entries are undirected unless `symmetrize` is given. Fresh memory costs more than any pass
 * here, so the lower triangle is sorted, merged and mirrored inside the arrays of the result.
 */
export function buildGraph(
  entries: Entries,
  options: EdgeOptions = {},
  tally = emptyTally(),
): Graph {
  checkSize(entries.vertexCount, 0);
  const lower = fileUnderHigherEnds(entries, options, tally);
  sortRows(lower);
  const graph = mirror(mergeRepeats(lower, options, tally));
  return entries.labels ? { ...graph, labels: entries.labels } : graph;
}

/** Turns counts stored at v + 1 into the offset at which each row starts. */
export function accumulate(offsets: Int32Array): void {
  for (let v = 1; v < offsets.length; v++) offsets[v] += offsets[v - 1];
}

/** A stable counting sort. A key is twice the lower end, plus 1 if directed data lists it second. */
function fileUnderHigherEnds(entries: Entries, options: EdgeOptions, tally: Tally): KeyedRows {
  const { vertexCount, source, target } = entries;
  const weight = options.unweighted ? undefined : entries.weight;
  // Counted one place further on, each row's start serves as its cursor and ends up in place.
  const offsets = new Int32Array(vertexCount + 2);
  const room = countRows({ ...entries, weight }, offsets, options, tally);
  accumulate(offsets);
  const keys = new Int32Array(room);
  const weights = weight && new Float64Array(room);
  const downwards = options.symmetrize ? 1 : 0;
  for (let i = 0; i < source.length; i++) {
    const u = source[i];
    const v = target[i];
    if (u === v || (weight && weight[i] === 0)) continue;
    const slot = offsets[Math.max(u, v) + 1]++;
    keys[slot] = u < v ? 2 * u : 2 * v + downwards;
    if (weights) weights[slot] = Math.abs(weight[i]);
  }
  return { offsets: offsets.subarray(0, -1), keys, weights };
}

/** Checks the weights too, and returns the likely length of the finished rows. */
function countRows(
  entries: Entries,
  counts: Int32Array,
  options: EdgeOptions,
  tally: Tally,
): number {
  const { source, target, weight, labels } = entries;
  let kept = 0;
  let upwards = 0;
  for (let i = 0; i < source.length; i++) {
    const u = source[i];
    const v = target[i];
    const w = weight ? weight[i] : 1;
    if (!Number.isFinite(w) || (w < 0 && u !== v && !options.absolute)) {
      throw invalidWeight(labels?.[u] ?? u, labels?.[v] ?? v, w);
    }
    if (u === v) tally.loops++;
    else if (w === 0) tally.zeros++;
    else {
      counts[Math.max(u, v) + 2]++;
      upwards += (u - v) >>> 31;
      kept++;
    }
  }
  const seemsSymmetric = options.symmetrize && 2 * upwards === kept;
  return seemsSymmetric ? kept : 2 * kept;
}

/** Works in place, and leaves plain vertex indices as the keys. */
function mergeRepeats(lower: KeyedRows, options: EdgeOptions, tally: Tally): KeyedRows {
  const { offsets, keys, weights: given } = lower;
  const { symmetrize, unweighted } = options;
  let weights = given;
  let kept = 0;
  for (let v = 1, i = 0; v < offsets.length; v++) {
    for (const end = offsets[v]; i < end; ) {
      const first = i;
      const u = keys[i] >> 1;
      let upwards = 0;
      let downwards = 0;
      do {
        if (keys[i] & 1) downwards += given ? given[i] : 1;
        else upwards += given ? given[i] : 1;
      } while (++i < end && keys[i] >> 1 === u);
      if (i - first > 1) {
        const bothWays = upwards > 0 && downwards > 0 ? 1 : 0;
        tally.reciprocal += bothWays;
        tally.repeats += i - first - 1 - bothWays;
      }
      const weight = unweighted ? 1 : combine(upwards, downwards, symmetrize);
      if (weight !== 1) weights ??= new Float64Array(keys.length).fill(1, 0, kept);
      if (weights) weights[kept] = weight;
      keys[kept++] = u;
    }
    offsets[v] = kept;
  }
  return { offsets, keys, weights };
}

function combine(upwards: number, downwards: number, rule: EdgeOptions['symmetrize']): number {
  if (rule === 'max') return Math.max(upwards, downwards);
  const sum = upwards + downwards;
  return rule === 'mean' ? Math.max(sum / 2, Number.MIN_VALUE) : sum;
}

function mirror(lower: KeyedRows): Graph {
  const vertexCount = lower.offsets.length - 1;
  const edgeCount = lower.offsets[vertexCount];
  checkSize(vertexCount, edgeCount);
  const fits = lower.keys.length === 2 * edgeCount;
  const neighbors = fits ? lower.keys : new Int32Array(2 * edgeCount);
  const weights = fits ? lower.weights : lower.weights && new Float64Array(2 * edgeCount);
  const offsets = new Int32Array(vertexCount + 1);
  for (let i = 0; i < edgeCount; i++) offsets[lower.keys[i] + 1]++;
  for (let v = 1; v <= vertexCount; v++) offsets[v] += lower.offsets[v] - lower.offsets[v - 1];
  accumulate(offsets);
  spreadRows(lower, { vertexCount, offsets, neighbors, weights });
  fillUpperParts({ vertexCount, offsets, neighbors, weights }, lower.offsets);
  return { vertexCount, edgeCount, offsets, neighbors, ...weightsProperty(weights) };
}

/** Rows only move towards the end, so the last goes first. */
function spreadRows(
  lower: KeyedRows,
  { vertexCount, offsets, neighbors, weights }: Adjacency,
): void {
  const { offsets: starts, keys, weights: given } = lower;
  for (let v = vertexCount - 1, i = starts[vertexCount] - 1; i >= 0; v--) {
    for (const start = starts[v], shift = offsets[v] - start; i >= start; i--) {
      neighbors[i + shift] = keys[i];
      if (weights && given) weights[i + shift] = given[i];
    }
  }
}

/** `next` comes as the offsets of the lower triangle, and is turned into each row's cursor. */
function fillUpperParts(
  { vertexCount, offsets, neighbors, weights }: Adjacency,
  next: Int32Array,
): void {
  for (let v = 0; v < vertexCount; v++) {
    const end = offsets[v] + next[v + 1] - next[v];
    next[v] = end;
    for (let i = offsets[v]; i < end; i++) {
      const twin = next[neighbors[i]]++;
      neighbors[twin] = v;
      if (weights) weights[twin] = weights[i];
    }
  }
}
