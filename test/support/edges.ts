import { expect } from 'vitest';

/** A graph as text such as "a-b b-c:2.5", whatever its numbering. Unlabelled vertices count from `first`. */
export function edgeText(graph, first = 0): string {
  const name = (v) => String(graph.labels?.[v] ?? v + first);
  const edges = [];
  for (let u = 0; u < graph.vertexCount; u++) {
    if (graph.offsets[u] === graph.offsets[u + 1]) edges.push(name(u));
    for (let i = graph.offsets[u]; i < graph.offsets[u + 1]; i++) {
      if (graph.neighbors[i] < u) continue;
      const weight = graph.weights?.[i] ?? 1;
      edges.push(
        [name(u), name(graph.neighbors[i])].sort().join('-') + (weight === 1 ? '' : `:${weight}`),
      );
    }
  }
  return edges.sort().join(' ');
}

/** Checks all that the Graph type promises, by the slow and obvious way. */
export function expectValidGraph(graph): void {
  const { vertexCount, edgeCount, offsets, neighbors, weights, labels, vertexWeights } = graph;
  const entries = new Map();
  let sound = offsets.length === vertexCount + 1 && offsets[0] === 0;
  for (let u = 0; u < vertexCount; u++) {
    sound &&= offsets[u] <= offsets[u + 1];
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      const [v, weight] = [neighbors[i], weights?.[i] ?? 1];
      sound &&= v >= 0 && v < vertexCount && v !== u && weight > 0 && weight < Infinity;
      sound &&= i === offsets[u] || v > neighbors[i - 1];
      entries.set(`${u} ${v}`, weight);
    }
  }
  for (const [key, weight] of entries)
    sound &&= entries.get(key.split(' ').reverse().join(' ')) === weight;
  expect(sound).toBe(true);
  expect([entries.size, neighbors.length, (weights ?? neighbors).length]).toEqual(
    Array(3).fill(2 * edgeCount),
  );
  if (labels) expect(new Set(labels).size).toBe(vertexCount);
  if (vertexWeights)
    expect(vertexWeights.filter((weight) => weight >= 0)).toHaveLength(vertexCount);
}

/** What a call throws. */
export function thrownBy(call: () => unknown) {
  try {
    call();
  } catch (error) {
    return error;
  }
  return expect.unreachable('Nothing was thrown.');
}
