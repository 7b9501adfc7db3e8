import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as gallery from '../../src/graph/gallery.js';
import { eigenpairs, fiedler, fromEdges, largestComponent } from '../../src/index.js';
import { createRandom } from '../../src/random.js';
import { families, repeat, root } from './families.js';
import {
  backends,
  degreesOf,
  denseValues,
  expectClose,
  expectEigenpairs,
  gradedValues,
  hang,
  spread,
} from './support.js';

const { complete, grid, path, powerLaw, randomRegular, reweighted, shuffled, star } = gallery;

// Above 200 vertices the solver takes the multilevel path.
const sizes = fc.oneof(fc.integer({ min: 30, max: 90 }), fc.integer({ min: 250, max: 320 }));
const seeds = fc.nat(1e6);
const check = (numRuns, ...property) =>
  fc.assert(fc.property(...property), { seed: 7, numRuns, endOnFailure: true });

describe.each(Object.entries(families))('%s', (_name, family) => {
  const make = (n, seed) => largestComponent(family(n, seed));

  test('LOBPCG agrees with a dense solver, for any masses, count and backend', () => {
    const kinds = fc.constantFrom('plain', 'weighted', 'normalized', 'masses');
    const counts = fc.constantFrom(1, 1, 2, 5, 9);
    check(
      8,
      sizes,
      seeds,
      kinds,
      counts,
      fc.constantFrom(...backends),
      (n, seed, kind, count, backend) => {
        const graph = kind === 'plain' ? make(n, seed) : spread(make(n, seed), 2, seed);
        const random = createRandom(seed);
        const masses = kind === 'masses' ? degreesOf(graph).map(() => 1000 ** random()) : undefined;
        const options = {
          count,
          method: 'lobpcg',
          backend,
          seed,
          masses,
          normalized: kind === 'normalized',
        };
        const result = eigenpairs(graph, options);
        const values = denseValues(graph, options.normalized ? degreesOf(graph) : masses);
        expectClose(result.values, values.slice(0, count));
        expectEigenpairs(graph, result, options);
      },
    );
  });

  test.each(backends)('is right with weights spread over twelve orders, on %s', (backend) => {
    for (const n of [60, 260]) {
      const graph = spread(make(n, n), 12, n);
      const values = gradedValues(graph, 3);
      for (const method of ['auto', 'lobpcg']) {
        const result = eigenpairs(graph, { method, backend, count: 3 });
        expectClose(result.values, values);
        expectClose(fiedler(graph, { method, backend }).value, values[0]);
        expectEigenpairs(graph, result);
      }
    }
  });

  test('keeps its values under relabelling and scaling', () => {
    check(3, seeds, fc.integer({ min: -100, max: 100 }), (seed, power) => {
      const graph = make(1500, seed);
      const changed = reweighted(shuffled(graph, seed), (_u, _v, weight) => weight * 10 ** power);
      const { values } = eigenpairs(graph, { count: 4 });
      expectClose(fiedler(changed, { seed }).value, values[0] * 10 ** power);
    });
  });
});

test('random 5-regular graphs on 100 vertices agree with a dense solver', () => {
  for (let seed = 0; seed < 25; seed++) {
    const graph = randomRegular(100, 5, seed);
    expectClose(fiedler(graph).value, denseValues(graph)[0], 1e-12);
  }
});

describe.each(backends)('nearly disconnected graphs on %s', (backend) => {
  test.each([
    ['meshes', () => [grid(120, 120), grid(90, 70)]],
    ['cliques', () => [complete(300), complete(200)]],
    ['expanders', () => [randomRegular(6000, 6), randomRegular(3000, 6)]],
  ])('two %s move as rigid bodies, and then by their own values', (_name, make) => {
    const [a, b] = make();
    const graph = hang(a, [b], () => 1e-12);
    const rigid = 1e-12 * (1 / a.vertexCount + 1 / b.vertexCount);
    const own = Math.min(fiedler(a).value, fiedler(b).value);
    expectClose(fiedler(graph, { backend }).value, rigid);
    expectClose(eigenpairs(graph, { backend, count: 2 }).values, [rigid, own]);
  });

  test('many equal weak leaves, which coarsening hides, are all found', () => {
    const graph = hang(
      grid(80, 80),
      repeat(12, () => path(1)),
      () => 1e-9,
    );
    const { values } = eigenpairs(graph, { backend, count: 13 });
    expectClose(values.slice(0, 11), Array(11).fill(1e-9));
    expectClose(values[11], 1e-9 * (1 + 12 / 6400));
    expect(values[12]).toBeGreaterThan(1e-3);
  });
});

test.each([
  ['paths', 8, (n) => path(n)],
  ['trees', 12, (n) => gallery.randomTree(n)],
  ['stars', 4, (n) => star(n)],
  ['2D grids', 18, (n) => grid(root(n), root(n) - 1)],
  ['3D grids', 24, (n) => grid(root(n, 3) + 3, root(n, 3), root(n, 3))],
  ['anisotropic grids', 40, (n) => grid(root(n), root(n), 1, [1, 1e-6])],
  ['triangulations', 20, (n) => gallery.triangulation(root(n))],
  ['roads', 30, (n) => largestComponent(gallery.roadLike(n))],
  ['rings of cliques', 20, (n) => gallery.ringOfCliques(n / 10, 10)],
  ['grids with spread weights', 60, (n) => spread(grid(root(n), root(n)), 12)],
  // Their lowest values crowd together as they grow.
  ['power-law graphs', 40, (n) => powerLaw(n)],
  ['expanders', 60, (n) => randomRegular(n, 5)],
])('%s take at most %i iterations as they grow a hundredfold', (_name, most, make) => {
  for (const n of [1000, 10_000, 100_000]) {
    expect(fiedler(make(n), { method: 'lobpcg' }).iterations, `n = ${n}`).toBeLessThanOrEqual(most);
  }
});

test('a block that sits at the rounding floor stays there', () => {
  for (let seed = 1; seed <= 6; seed++) {
    const graph = spread(gallery.randomTree(20_000, seed), 12, seed);
    const options = { count: 5, method: 'lobpcg', normalized: true, seed };
    const result = eigenpairs(graph, options);
    expect(result.iterations).toBeLessThanOrEqual(45);
    expectEigenpairs(graph, result, options);
  }
});

test('a tolerance of 0 ends at the rounding floor, for wide blocks and repeated values too', () => {
  const hubs = fromEdges(repeat(6000, (i) => [i % 5, 5 + Math.floor(i / 5)]));
  const mixed = hang(star(1000), [randomRegular(1000, 4), grid(8, 8, 8)], () => 1e-3);
  for (const graph of [hubs, mixed, spread(gallery.randomTree(1500), 2)]) {
    const options = { count: 17, normalized: true, tolerance: 0, maxIterations: 400 };
    for (const method of ['auto', 'lobpcg'])
      expectEigenpairs(graph, eigenpairs(graph, { ...options, method }), options);
  }
});
