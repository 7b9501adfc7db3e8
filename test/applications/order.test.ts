import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forEachEdge } from '../../src/graph/edges.js';
import {
  complete,
  disjointUnion,
  grid,
  path,
  randomGraph,
  reweighted,
  shuffled,
  star,
} from '../../src/graph/gallery.js';
import { fromEdges, order } from '../../src/index.js';
import { createRandom } from '../../src/random.js';

/** From the definitions, on the dense permuted matrix. */
function denseProfile(graph, vertices) {
  const matrix = vertices.map((_, i) => vertices.map((_, j) => i === j));
  forEachEdge(graph, (u, v) => {
    const [i, j] = [vertices.indexOf(u), vertices.indexOf(v)];
    matrix[i][j] = matrix[j][i] = true;
  });
  const widths = matrix.map((row, i) => i - row.indexOf(true));
  return { bandwidth: Math.max(...widths), envelope: widths.reduce((a, b) => a + b) };
}

test.each([3, 4, 5, 50, 1000, 200_000])('a shuffled path of %i vertices is recovered', (n) => {
  expect(order(shuffled(path(n), 7)).after).toEqual({ bandwidth: 1, envelope: n - 1 });
});

test.each([1, 3, 12])('so is a path whose weights span %i orders of magnitude', (orders) => {
  const random = createRandom(orders);
  const graph = shuffled(reweighted(path(3000), () => 10 ** (orders * random())));
  expect(order(graph).after.bandwidth).toBe(1);
});

test.each([10, 1000, 50_000])('a shuffled band matrix of %i rows is recovered', (n) => {
  const source = Int32Array.from({ length: 2 * n - 3 }, (_, edge) => edge >> 1);
  const target = source.map((v, edge) => v + 1 + (edge % 2));
  const { after } = order(shuffled(fromEdges({ source, target })));
  expect(after).toEqual({ bandwidth: 2, envelope: 2 * n - 3 });
});

test('a shuffled grid comes back column by column', () => {
  const { before, after } = order(shuffled(grid(100, 10)));
  expect(before.bandwidth).toBeGreaterThan(900);
  expect(after.bandwidth).toBeLessThan(20);
});

test('weights decide the order: a ring opens at its weakest edge', () => {
  const ring = fromEdges([
    [0, 1],
    [1, 2],
    [2, 3, 0.01],
    [3, 4],
    [4, 0],
  ]);
  expect([...order(ring).permutation].join('')).toMatch(/21043|34012/);
});

test('the result is a permutation with the stated profiles, in its better direction', () => {
  const graphs = fc.tuple(fc.integer({ min: 2, max: 40 }), fc.nat(80), fc.nat());
  const check = ([n, m, seed], normalized, backend) => {
    const graph = randomGraph(n, m, seed);
    const { permutation, before, after } = order(graph, { normalized, backend });
    const vertices = Array.from({ length: n }, (_, v) => v);
    expect([...permutation.toSorted()]).toEqual(vertices);
    expect(before).toEqual(denseProfile(graph, vertices));
    expect(after).toEqual(denseProfile(graph, [...permutation]));
    expect(after.envelope).toBeLessThanOrEqual(
      denseProfile(graph, [...permutation].reverse()).envelope,
    );
  };
  fc.assert(fc.property(graphs, fc.boolean(), fc.constantFrom('wasm', 'js'), check), { seed: 1 });
});

test('100,000 shuffled paths and isolated vertices each come back in one piece', () => {
  const shapes = [1, 2, 3, 5, 6].map((n) => path(n));
  const graph = shuffled(disjointUnion(Array.from({ length: 100_000 }, (_, i) => shapes[i % 5])));
  const { after, components } = order(graph);
  expect(components).toBe(100_000);
  expect(after).toEqual({ bandwidth: 1, envelope: graph.edgeCount });
});

test('tiny graphs, and graphs with a repeated value', () => {
  expect([...order(path(2)).permutation]).toEqual([0, 1]);
  expect(order(fromEdges([[0, 1, 0]])).after).toEqual({ bandwidth: 0, envelope: 0 });
  expect(order(complete(20)).after).toEqual({ bandwidth: 19, envelope: 190 });
  expect(new Set(order(star(5000)).permutation).size).toBe(5000);
});

test('bad options and graphs are refused, even when nothing needs solving', () => {
  expect(() => order(path(2), { start: [] })).toThrow(/Unknown option "start"/);
  expect(() => order(path(2), { tolerance: -1 })).toThrow(/tolerance/);
  expect(() => order({ ...path(2), neighbors: Int32Array.of(1, 9) })).toThrow(
    expect.objectContaining({ code: 'INVALID_GRAPH' }),
  );
});
