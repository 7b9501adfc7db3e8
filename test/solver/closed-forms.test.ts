import { describe, expect, test } from 'vitest';
import * as gallery from '../../src/graph/gallery.js';
import { algebraicConnectivity, eigenpairs, fiedler, fromEdges } from '../../src/index.js';
import { backends, edgesOf, expectClose, expectEigenpairs, pathValue } from './support.js';

const { complete, cycle, disjointUnion, grid, hypercube, path, petersen, reweighted, star } =
  gallery;

/** From text like "0-1 1-2:0.5". */
const edges = (text) =>
  fromEdges(text.split(' ').map((edge) => edge.split(/-(?=\d+(?::|$))|:/, 3).map(Number)));
const bridged = (weight) => reweighted(path(4), (u, v) => (u + v === 3 ? weight : 1));

function bipartite(a, b) {
  return fromEdges(Array.from({ length: a * b }, (_, i) => [i % a, a + Math.floor(i / a)]));
}

/** Adds a vertex that is joined to every other, or to every `stride`-th. */
function cone(base, stride = 1) {
  const spokes = Array.from({ length: base.vertexCount / stride }, (_, i) => [
    stride * i,
    base.vertexCount,
  ]);
  return fromEdges([...edgesOf(base), ...spokes]);
}

describe.each(backends)('on %s', (backend) => {
  test.each([
    ['a path with two more leaves', edges('0-1 1-2 2-3 1-4 2-5'), [(5 - Math.sqrt(17)) / 2]],
    ['the Petersen graph', petersen(), [2, 2, 2, 2, 2, 5]],
    ['K20 less an edge', fromEdges(edgesOf(complete(20)).slice(1)), [18, 20]],
    ['a 3-star', star(3), [1, 3]],
    [
      'two heavy triangles',
      edges('0-1:100 1-2:100 0-2:100 3-4:100 4-5:100 3-5:100 2-3'),
      [200 / (151 + Math.sqrt(22601))],
    ],
    ['parallel edges', edges('0-1 0-1 1-2'), [3 - Math.sqrt(3)]],
    ['a light triangle', reweighted(complete(3), () => 1e-9), [3e-9, 3e-9]],
    ['one edge', edges('0-1:2.5'), [5]],
    ['a 200-path', path(200), [pathValue(200), pathValue(200, 2)]],
    ...[1e-3, 1e-8, 1e-12, 1e-16].map((e) => [
      `a path weighted 1, ${e}, 1`,
      bridged(e),
      [(2 * e) / (1 + e + Math.sqrt(1 + e * e))],
    ]),
  ])('%s is solved to machine precision', (_name, graph, values) => {
    const result = eigenpairs(graph, { backend, count: values.length });
    expectClose(result.values, values, 1e-13);
    expectEigenpairs(graph, result, { tolerance: 0 });
  });

  test.each([
    ['a star', () => star(100_000), [1, 1, 1, 1, 1]],
    ['a cycle', () => cycle(20_000), [1, 1, 2, 2].map((k) => pathValue(10_000, k))],
    ['a square grid', () => grid(90, 90), [1, 1, 2].map((k) => k * pathValue(90))],
    ['a cube', () => grid(20, 20, 20), [1, 1, 1, 2, 2, 2, 3].map((k) => k * pathValue(20))],
    ['a hypercube', () => hypercube(11), [...Array(11).fill(2), 4]],
    ['a complete graph', () => complete(600), [600, 600, 600]],
    ['K600 less an edge', () => fromEdges(edgesOf(complete(600)).slice(1)), [598, 600]],
    ['three hubs', () => bipartite(3, 20_000), [3, 3]],
    ['a wheel', () => cone(cycle(100_000)), [1, 1, 2].map((k) => 1 + pathValue(50_000, k))],
    ['a double cone', () => cone(cone(grid(50, 40))), [2 + pathValue(50), 2 + pathValue(40)]],
    ['a windmill', () => cone(disjointUnion(Array(3).fill(complete(90)))), [1, 1, 91]],
    [
      'a hub on every other vertex',
      () => cone(cycle(2000), 2),
      [(5 - Math.sqrt(1 + 16 * Math.cos(Math.PI / 1000) ** 2)) / 2],
    ],
    ['a strip', () => grid(10_000, 3), [pathValue(10_000)]],
    ['an anisotropic grid', () => grid(150, 150, 1, [1, 1e-8]), [1e-8 * pathValue(150)]],
    ['an anisotropic cube', () => grid(25, 25, 25, [1e6, 1, 1e3]), [pathValue(25)]],
    ...[1e100, 1e-100, 1e300, 1e-300].map((scale) => [
      `a grid scaled by ${scale}`,
      () => reweighted(grid(50, 40), () => scale),
      [scale * pathValue(50), scale * pathValue(40)],
    ]),
  ])('%s has its known values, with their multiplicities', (_name, make, values) => {
    const graph = make();
    expectClose(algebraicConnectivity(graph, { backend }), values[0]);
    for (const method of ['auto', 'lobpcg']) {
      const result = eigenpairs(graph, { method, backend, count: values.length });
      expectClose(result.values, values);
      if (Math.abs(Math.log10(values[0])) < 50) expectEigenpairs(graph, result);
    }
  });

  test.each([201, 5000, 1_000_000])('a path on %i vertices has a monotone vector', (n) => {
    const { value, vector } = fiedler(path(n), { backend });
    expectClose(value, pathValue(n));
    expect(vector.findIndex((own, v) => v > 0 && own >= vector[v - 1])).toBe(-1);
  });

  test('a grid whose sides nearly tie gives the longer side', () => {
    for (let a = 15; a < 120; a += 13) {
      for (const graph of [grid(a, a - 1), grid(a - 1, a), gallery.shuffled(grid(a, a - 1), a)]) {
        expectClose(fiedler(graph, { backend, seed: a }).value, pathValue(a));
      }
    }
    for (const graph of [grid(21, 20, 20), grid(20, 21, 20), grid(20, 20, 21)]) {
      expectClose(fiedler(graph, { backend }).value, pathValue(21));
    }
  });

  test('slabs, whose coarse levels can gain edges as they lose vertices', () => {
    for (let depth = 2; depth <= 8; depth++) {
      for (const width of [9, 24, 40]) {
        expectClose(fiedler(grid(120, width, depth), { backend }).value, pathValue(120));
      }
    }
  });

  test('normalized values', () => {
    const options = { backend, normalized: true, count: 2 };
    for (const n of [20, 3000]) {
      expectClose(eigenpairs(cycle(n), options).values, Array(2).fill(pathValue(n / 2) / 2));
    }
    const wheel = cone(cycle(10_000));
    const result = eigenpairs(wheel, options);
    expectClose(result.values, Array(2).fill((1 + pathValue(5000)) / 3), 1e-12);
    expectEigenpairs(wheel, result, options);
    expectClose(eigenpairs(edges('0-1 0-1 1-2'), options).values, [1, 2], 1e-14);
  });

  test('a heavy apex has the lowest value itself', () => {
    const masses = [...Array(300).fill(1), 1e6];
    expectClose(fiedler(cone(complete(300), 1), { backend, masses }).value, 1 + 300 / 1e6);
    expectClose(fiedler(cone(bipartite(150, 150)), { backend, masses }).value, 1 + 300 / 1e6);
  });

  test('the sign is the same for every seed', () => {
    for (const graph of [path(4), path(4000), grid(61, 40)]) {
      for (let seed = 0; seed < 5; seed++) {
        expect(fiedler(graph, { backend, seed }).vector[0]).toBeGreaterThan(0);
      }
    }
  });

  test('zeros are counted exactly, and followed by the values of all components', () => {
    const pairs = disjointUnion(Array(6).fill(path(2)));
    const result = eigenpairs(pairs, { backend, count: 7 });
    expectClose(result.values, [0, 0, 0, 0, 0, 2, 2], 1e-14);
    expectEigenpairs(pairs, result);

    const mixed = disjointUnion([path(300), path(1), grid(400, 2), path(350)]);
    const { values, components } = eigenpairs(mixed, { backend, count: 7 });
    expect(components).toBe(4);
    expectClose(values, [
      0,
      0,
      0,
      pathValue(400),
      pathValue(350),
      pathValue(300),
      pathValue(400, 2),
    ]);

    const triangle = disjointUnion([complete(3), path(1)]);
    expectClose(eigenpairs(triangle, { backend, count: 3 }).values, [0, 3, 3], 1e-14);
    expect(fiedler(edges('0-1:0'), { backend })).toMatchObject({ value: 0, components: 2 });
  });

  test('100,000 components are separated by a unit vector', () => {
    const source = Int32Array.from({ length: 100_000 }, (_, i) => 2 * i);
    const graph = fromEdges({ source, target: source.map((v) => v + 1) });
    const result = eigenpairs(graph, { backend, count: 3 });
    expect(result.components).toBe(100_000);
    expectClose(result.values, [0, 0, 0]);
    expectEigenpairs(graph, result);
  });

  test('an isolated vertex has a null vector of its own in the normalized problem', () => {
    const graph = disjointUnion([path(1), complete(3), path(2)]);
    const { values, vectors } = eigenpairs(graph, { backend, normalized: true, count: 5 });
    expectClose(values, [0, 0, 1.5, 1.5, 2], 1e-14);
    const [a, b] = [Math.sqrt(1 / 12), -Math.sqrt(3 / 8)];
    expectClose(vectors[0], [0, a, a, a, b, b], 1e-14);
    expect([...vectors[1]]).toEqual([1, 0, 0, 0, 0, 0]);
  });
});

test('64 pairs of a grid match the closed form', () => {
  const graph = grid(60, 60);
  const all = Array.from(
    { length: 3600 },
    (_, i) => pathValue(60, i % 60) + pathValue(60, Math.floor(i / 60)),
  );
  const result = eigenpairs(graph, { count: 64 });
  expectClose(result.values, all.sort((a, b) => a - b).slice(1, 65));
  expectEigenpairs(graph, result);
});

test('every pair of a small graph can be had', () => {
  const result = eigenpairs(path(300), { count: 299 });
  expectClose(
    result.values,
    Array.from({ length: 299 }, (_, k) => pathValue(300, k + 1)),
    1e-11,
  );
});
