import type { Graph, Label } from './graph.js';
import { checkSize } from './limits.js';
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

/** Each entry once, under one of its ends. `other` is the other end, as ~v if the entry ran downwards. */
interface Triangle {
  readonly offsets: Int32Array;
  readonly other: Int32Array;
  readonly weights?: Float64Array;
}

/**
 * Builds a graph in linear time, by two stable counting sorts and a merge.
 * Entries are undirected unless `symmetrize` is given.
 */
export function buildGraph(
  entries: Entries,
  options: EdgeOptions = {},
  tally = emptyTally(),
): Graph {
  checkSize(entries.vertexCount, 0);
  const sorted = sortByHigherEnd(sortByLowerEnd(entries, options, tally));
  const graph = mirror(mergeRepeats(sorted, options, tally));
  return entries.labels ? { ...graph, labels: entries.labels } : graph;
}

/** Turns counts stored at v + 1 into the offset at which each row starts. */
export function accumulate(offsets: Int32Array): void {
  for (let v = 1; v < offsets.length; v++) offsets[v] += offsets[v - 1];
}

function sortByLowerEnd(entries: Entries, options: EdgeOptions, tally: Tally): Triangle {
  const { vertexCount, source, target, labels } = entries;
  const weight = options.unweighted ? undefined : entries.weight;
  const offsets = new Int32Array(vertexCount + 1);
  for (let i = 0; i < source.length; i++) {
    const u = source[i];
    const v = target[i];
    const w = weight ? weight[i] : 1;
    if (!Number.isFinite(w) || (w < 0 && u !== v && !options.absolute)) {
      throw invalidWeight(labels?.[u] ?? u, labels?.[v] ?? v, w);
    }
    if (u === v) tally.loops++;
    else if (w === 0) tally.zeros++;
    else offsets[Math.min(u, v) + 1]++;
  }
  accumulate(offsets);
  const next = offsets.slice();
  const other = new Int32Array(offsets[vertexCount]);
  const weights = weight && new Float64Array(other.length);
  for (let i = 0; i < source.length; i++) {
    const u = source[i];
    const v = target[i];
    if (u === v || (weight && weight[i] === 0)) continue;
    const slot = next[Math.min(u, v)]++;
    other[slot] = u < v ? v : ~u;
    if (weights) weights[slot] = Math.abs(weight[i]);
  }
  return { offsets, other, weights };
}

function sortByHigherEnd(upper: Triangle): Triangle {
  const offsets = new Int32Array(upper.offsets.length);
  for (let i = 0; i < upper.other.length; i++) offsets[vertexOf(upper.other[i]) + 1]++;
  accumulate(offsets);
  const next = offsets.slice();
  const other = new Int32Array(upper.other.length);
  const weights = upper.weights && new Float64Array(other.length);
  for (let u = 0, i = 0; i < other.length; u++) {
    for (const end = upper.offsets[u + 1]; i < end; i++) {
      const slot = next[vertexOf(upper.other[i])]++;
      other[slot] = upper.other[i] < 0 ? ~u : u;
      if (weights) weights[slot] = upper.weights[i];
    }
  }
  return { offsets, other, weights };
}

function vertexOf(signed: number): number {
  return signed ^ (signed >> 31);
}

/** Works in place, and leaves plain vertex indices in `other`. */
function mergeRepeats(lower: Triangle, options: EdgeOptions, tally: Tally): Triangle {
  const { offsets, other, weights: given } = lower;
  const { symmetrize, unweighted } = options;
  let weights = given;
  let kept = 0;
  for (let v = 1, i = 0; v < offsets.length; v++) {
    for (const end = offsets[v]; i < end; ) {
      const first = i;
      const u = vertexOf(other[i]);
      let upwards = 0;
      let downwards = 0;
      do {
        if (symmetrize && other[i] < 0) downwards += given ? given[i] : 1;
        else upwards += given ? given[i] : 1;
      } while (++i < end && vertexOf(other[i]) === u);
      if (i - first > 1) {
        const bothWays = upwards > 0 && downwards > 0 ? 1 : 0;
        tally.reciprocal += bothWays;
        tally.repeats += i - first - 1 - bothWays;
      }
      const weight = unweighted ? 1 : combine(upwards, downwards, symmetrize);
      if (weight !== 1) weights ??= new Float64Array(other.length).fill(1);
      if (weights) weights[kept] = weight;
      other[kept++] = u;
    }
    offsets[v] = kept;
  }
  return { offsets, other: other.subarray(0, kept), weights };
}

function combine(upwards: number, downwards: number, rule: EdgeOptions['symmetrize']): number {
  if (rule === 'max') return Math.max(upwards, downwards);
  const sum = upwards + downwards;
  return rule === 'mean' ? Math.max(sum / 2, Number.MIN_VALUE) : sum;
}

function mirror(lower: Triangle): Graph {
  const vertexCount = lower.offsets.length - 1;
  const edgeCount = lower.other.length;
  checkSize(vertexCount, edgeCount);
  const offsets = new Int32Array(vertexCount + 1);
  for (let i = 0; i < edgeCount; i++) offsets[lower.other[i] + 1]++;
  for (let v = 1; v <= vertexCount; v++) offsets[v] += lower.offsets[v] - lower.offsets[v - 1];
  accumulate(offsets);
  const next = offsets.slice();
  const neighbors = new Int32Array(2 * edgeCount);
  const weights = lower.weights && new Float64Array(2 * edgeCount);
  for (let v = 0, i = 0; i < edgeCount; v++) {
    for (const end = lower.offsets[v + 1]; i < end; i++) {
      const u = lower.other[i];
      const forward = next[v]++;
      const backward = next[u]++;
      neighbors[forward] = u;
      neighbors[backward] = v;
      if (weights) weights[forward] = weights[backward] = lower.weights[i];
    }
  }
  return { vertexCount, edgeCount, offsets, neighbors, ...weightsProperty(weights) };
}
