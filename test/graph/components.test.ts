import { expect, test } from 'vitest';
import {
  connectedComponents,
  inducedSubgraph,
  inducedSubgraphs,
} from '../../src/graph/components.js';
import { disjointUnion, path, randomGraph, shuffled } from '../../src/graph/gallery.js';
import { fromEdges, largestComponent } from '../../src/index.js';
import { edgeText, expectValidGraph } from '../support/edges.js';

function searchComponents({ vertexCount, offsets, neighbors }) {
  const assignment = new Int32Array(vertexCount).fill(-1);
  let count = 0;
  for (let start = 0; start < vertexCount; start++) {
    if (assignment[start] >= 0) continue;
    const reached = new Set([start]);
    for (const v of reached) {
      assignment[v] = count;
      for (const u of neighbors.subarray(offsets[v], offsets[v + 1])) reached.add(u);
    }
    count++;
  }
  return { count, assignment };
}

test('components are those of a plain search', () => {
  for (let seed = 0; seed < 50; seed++) {
    const graph = randomGraph(200, 5 * seed, seed);
    expect(connectedComponents(graph)).toEqual(searchComponents(graph));
  }
});

test("the largest component's labels tell which vertices it holds", () => {
  expect(
    largestComponent(
      fromEdges([
        [0, 2],
        [1, 4, 2],
        [4, 3],
      ]),
    ).labels,
  ).toEqual([1, 3, 4]);
  expect(largestComponent(path(3)).labels).toEqual([0, 1, 2]);
  const named = fromEdges([
    ['a', 'b'],
    ['c', 'd', 2],
    ['d', 'e'],
  ]);
  const largest = largestComponent({ ...named, vertexWeights: Float64Array.of(1, 2, 3, 4, 5) });
  expect(edgeText(largest)).toBe('c-d:2 d-e');
  expect([...largest.vertexWeights]).toEqual([3, 4, 5]);
});

test('an induced subgraph drops the edges that leave it', () => {
  const part = inducedSubgraph(
    fromEdges([
      ['a', 'b', 2],
      ['b', 'c', 3],
      ['c', 'd', 4],
    ]),
    Int32Array.of(0, 2, 3),
  );
  expectValidGraph(part);
  expect(edgeText(part)).toBe('a c-d:4');
});

test('100,000 components come out one by one', () => {
  const graph = shuffled(disjointUnion(Array(100_000).fill(path(3))));
  let whole = 0;
  for (const { graph: part } of inducedSubgraphs(graph, connectedComponents(graph))) {
    if (part.edgeCount === 2 && Math.max(...part.labels) - Math.min(...part.labels) === 2) whole++;
  }
  expect(whole).toBe(100_000);
});
