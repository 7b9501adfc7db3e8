import { expect, test } from 'vitest';
import { cluster, fromPoints, order } from '../../src/index.js';
import { edgeText, expectValidGraph } from '../support/edges.js';
import { blobs, blocks } from '../support/points.js';

const CENTERS = [
  [0, 0],
  [12, 0],
  [0, 12],
];

test('weights follow the documented formula', () => {
  const { neighbors, weights } = fromPoints([[0], [1], [2.25]], { neighbors: 1 });
  expect([...neighbors]).toEqual([1, 0, 2, 1]);
  expect(weights[0]).toBeCloseTo(2.5 ** -4, 12);
  expect(weights[2]).toBeCloseTo((1 + 1.5 * 1.25 ** 2) ** -4 / 2, 12);
});

test('clusters of very different density need no tuning', () => {
  const points = blobs([[0, 0]], 600).map((point, i) => {
    const [scale, shift] = [
      [0.01, 0],
      [1, 7],
      [30, 250],
    ][Math.floor(i / 200)];
    return point.map((x) => scale * x + shift);
  });
  expect(cluster(fromPoints(points), { clusters: 3 }).assignment).toEqual(blocks(3, 200));
});

test.each([2 ** -600, 2 ** 600])('scaling the points by %d changes nothing', (scale) => {
  const points = blobs(CENTERS, 20);
  expect(fromPoints(points.map((point) => point.map((x) => x * scale)))).toEqual(
    fromPoints(points),
  );
});

test('more copies than neighbours do not break up the graph', () => {
  const graph = fromPoints(blobs(CENTERS, 30).flatMap((point) => Array(20).fill(point)));
  expect(cluster(graph, { clusters: 3 })).toMatchObject({
    components: 3,
    assignment: blocks(3, 600),
  });
});

test('few points, and points that are all alike, give valid graphs', () => {
  expect(fromPoints([[1, 2]])).toMatchObject({ vertexCount: 1, edgeCount: 0 });
  expect(edgeText(fromPoints([[0], [0], [0]], { metric: 'cosine' }))).toBe('0-1 0-2 1-2');
  const graph = fromPoints([[0], [0], [1], [5]]);
  expectValidGraph(graph);
  expect(graph.edgeCount).toBe(6);
});

test('order follows a curve, whatever an outlier does', () => {
  const steps = Array.from({ length: 200 }, (_, i) => (i * 77) % 200);
  const points = [...steps.map((t) => [Math.cos(t / 40), Math.sin(t / 40)]), [-30, 20]];
  const found = [...order(fromPoints(points)).permutation]
    .filter((v) => v < 200)
    .map((v) => steps[v]);
  if (found[0] > 100) found.reverse();
  expect(Math.max(...found.map((t, place) => Math.abs(t - place)))).toBeLessThan(4);
});
