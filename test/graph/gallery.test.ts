import { expect, test } from 'vitest';
import { connectedComponents } from '../../src/graph/components.js';
import * as gallery from '../../src/graph/gallery.js';

const degrees = ({ offsets }) => Array.from(offsets.subarray(1), (end, v) => end - offsets[v]);

test.each([
  ['path', [9], 9, 8],
  ['cycle', [9], 9, 9],
  ['star', [9], 9, 8],
  ['complete', [9], 9, 36],
  ['grid', [4, 3], 12, 17],
  ['grid', [4, 3, 2], 24, 46],
  ['binaryTree', [20], 20, 19],
  ['hypercube', [4], 16, 32],
  ['petersen', [], 10, 15],
  ['ringOfCliques', [47, 20], 940, 47 * 191],
  ['randomTree', [500], 500, 499],
  ['triangulation', [4, 3], 12, 23],
])('%s(%j) is connected and has its size', (name, sizes, vertexCount, edgeCount) => {
  const graph = { ...gallery }[name](...sizes);
  expect(graph).toMatchObject({ vertexCount, edgeCount });
  expect(graph.weights).toBeUndefined();
  expect(connectedComponents(graph).count).toBe(1);
});

test('a grid takes one weight for each axis', () => {
  expect([...gallery.grid(2, 2, 2, [2, 3, 5]).weights.subarray(0, 3)]).toEqual([2, 3, 5]);
});

test.each([
  [100, 5],
  [101, 4],
  [6, 5],
  [2000, 3],
])('a random regular graph on %i vertices has degree %i throughout', (vertexCount, degree) => {
  const graph = gallery.randomRegular(vertexCount, degree, 7);
  expect(new Set(degrees(graph))).toEqual(new Set([degree]));
  expect(graph.weights).toBeUndefined();
});

test('roads are sparse, power-law graphs have hubs, and both are connected', () => {
  const [road, social] = [gallery.roadLike(10_000), gallery.powerLaw(10_000)];
  expect((2 * road.edgeCount) / road.vertexCount).toBeCloseTo(2.5, 1);
  expect(Math.max(...degrees(social))).toBeGreaterThan(100);
  expect([road, social].map((graph) => connectedComponents(graph).count)).toEqual([1, 1]);
});

test('a planted partition has the asked number of edges between groups', () => {
  let between = 0;
  gallery.forEachEdge(gallery.plantedPartition(4, 500, 12, 2), (u, v) => {
    if (Math.floor(u / 500) !== Math.floor(v / 500)) between++;
  });
  expect(between / 2000).toBeCloseTo(1, 1);
});

test('a seed fixes the graph', () => {
  expect(gallery.roadLike(300, 5)).toEqual(gallery.roadLike(300, 5));
  expect(gallery.roadLike(300, 5)).not.toEqual(gallery.roadLike(300, 6));
});

test('the labels of a shuffled graph are the former indices', () => {
  const graph = gallery.shuffled(gallery.path(50));
  const gaps = [];
  gallery.forEachEdge(graph, (u, v) => gaps.push(Math.abs(graph.labels[u] - graph.labels[v])));
  expect(gaps).toEqual(Array(49).fill(1));
});
