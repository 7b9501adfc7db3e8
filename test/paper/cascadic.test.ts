import fc from 'fast-check';
import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import {
  complete,
  cycle,
  disjointUnion,
  grid,
  path,
  petersen,
  reweighted,
  star,
  triangulation,
} from '../../src/graph/gallery.js';
import { ConvergenceError, eigenpairs, fiedler, fromEdges } from '../../src/index.js';
import { createRandom } from '../../src/random.js';
import { denseValues } from '../solver/support.js';
import { connectedGraphs, denseLaplacian, dot, randomVector, SEEDED, seeds } from './support.js';

const method = 'cascadic';

function expectOrthonormal(vectors) {
  const constant = vectors[0].map(() => vectors[0].length ** -0.5);
  const basis = new Matrix([constant, ...vectors].map((vector) => [...vector]));
  expect(basis.mmul(basis.transpose()).sub(Matrix.eye(basis.rows)).norm()).toBeLessThan(1e-10);
}

describe.each(['wasm', 'js'])('the cases that the paper leaves open (%s)', (backend) => {
  test.each([
    ['one edge, which gI − L maps to zero', fromEdges([[0, 1, 3]]), 6],
    ['a star, which coarsens to one vertex', star(5000), 1],
    ['a clique, where the constant grows fastest', complete(60), 60],
    ['a triangle', complete(3), 3],
    ['the Petersen graph', petersen(), 2],
    ['a disconnected graph', disjointUnion([path(40), path(1), star(30)]), 0],
  ])('%s', (_, graph, expected) => {
    expect(fiedler(graph, { method, backend }).value).toBeCloseTo(expected, 3);
  });

  test('a level of two vertices', () => {
    const leaves = Array.from({ length: 60 }, (_, v) => [v % 2, v + 2]);
    const graph = fromEdges([[0, 1, 0.01], ...leaves]);
    const { value, levels } = fiedler(graph, { method, backend, tolerance: 1e-12 });
    expect(levels.map(({ vertexCount }) => vertexCount)).toEqual([62, 2]);
    expect(value / denseValues(graph)[0]).toBeCloseTo(1, 4);
  });

  test('a long run does not drift to the constant vector', () => {
    const graph = reweighted(complete(20), (u, v) => 1 + 0.01 * Math.sin(u + 7 * v));
    const { value, iterations } = fiedler(graph, { method, backend, tolerance: 0 });
    expect(iterations).toBeGreaterThan(1000);
    expect(value).toBeCloseTo(denseValues(graph)[0], 8);
  });

  test('every pair of an even cycle, whose highest value is g itself', () => {
    const { values, vectors } = eigenpairs(cycle(8), {
      method,
      backend,
      count: 7,
      tolerance: 1e-14,
    });
    expect([...values]).toEqual(denseValues(cycle(8)).map((value) => expect.closeTo(value, 8)));
    expectOrthonormal(vectors);
  });
});

test('on any graph the vectors are orthonormal, bound the values and match across backends', () => {
  const counts = fc.integer({ min: 1, max: 5 });
  fc.assert(
    fc.property(connectedGraphs(100), counts, seeds, (graph, most, seed) => {
      const options = { method, seed, count: Math.min(most, graph.vertexCount - 1) };
      const result = eigenpairs(graph, options);
      expect(eigenpairs(graph, { ...options, backend: 'js' })).toEqual(result);
      expectOrthonormal(result.vectors);
      // No orthonormal set has a lower sum of Rayleigh quotients than the lowest pairs.
      const sum = (values) => values.slice(0, options.count).reduce((a, b) => a + b);
      expect(sum(result.values)).toBeGreaterThan(sum(denseValues(graph)) * (1 - 1e-9) - 1e-13);
    }),
    SEEDED,
  );
});

describe('with a tight δ it converges', () => {
  const graph = triangulation(13, 7);
  const tolerance = 1e-14;
  const near = (value) => expect.closeTo(value, 7);

  test('to more pairs than the coarsest level has', () => {
    const { values, levels } = eigenpairs(graph, { method, tolerance, count: 30 });
    expect(levels.at(-1).vertexCount).toBeLessThan(30);
    expect([...values]).toEqual(denseValues(graph).slice(0, 30).map(near));
  });

  test('with masses', () => {
    const masses = randomVector(graph.vertexCount, createRandom(1), 0.2);
    expect(fiedler(graph, { method, tolerance, masses }).value).toEqual(
      near(denseValues(graph, masses)[0]),
    );
  });

  test('on the normalized Laplacian', () => {
    const [expected] = denseValues(graph, denseLaplacian(graph).diag());
    expect(fiedler(graph, { method, tolerance, normalized: true }).value).toEqual(near(expected));
  });
});

test('masses of 1 change nothing', () => {
  const graph = grid(40, 25);
  const plain = fiedler(graph, { method });
  const weighed = fiedler(graph, { method, masses: new Array(graph.vertexCount).fill(1) });
  expect(weighed.levels).toEqual(plain.levels);
  expect(weighed.value).toBeCloseTo(plain.value, 14);
});

test.each([1e-300, 1e-100, 1e100, 1e300])('weights of %d only scale the value', (scale) => {
  const { value } = fiedler(
    reweighted(grid(40, 25), () => scale),
    { method },
  );
  expect(value / scale / (4 * Math.sin(Math.PI / 80) ** 2)).toBeCloseTo(1, 1);
});

test('two threads give the same bits, and another seed gives another hierarchy', () => {
  const graph = grid(200, 150);
  const result = fiedler(graph, { method });
  expect(fiedler(graph, { method, threads: 2, verify: true })).toEqual(result);
  expect(fiedler(graph, { method, seed: 2 }).levels).not.toEqual(result.levels);
});

test('running out of steps throws, with the result so far', () => {
  const graph = grid(40, 25);
  const { iterations, value } = fiedler(graph, { method });
  expect(fiedler(graph, { method, maxIterations: iterations }).value).toBe(value);
  const runOut = () => fiedler(graph, { method, maxIterations: 2 });
  expect(runOut).toThrow(ConvergenceError);
  expect(runOut).toThrow(
    expect.objectContaining({ result: expect.objectContaining({ iterations: 2 }) }),
  );
});

test('a start is refused, since the method has no use for one', () => {
  expect(() => fiedler(path(3), { method, start: [1, 0, -1] })).toThrow(/'lobpcg' when start/);
});

test('progress shows each level, coarsest first, with its vector over the whole graph', () => {
  const graph = grid(40, 25);
  const seen = [];
  const result = fiedler(graph, {
    method,
    onProgress: (progress) =>
      progress.vector && seen.unshift({ ...progress, vector: progress.vector() }),
  });
  expect(result).toEqual(fiedler(graph, { method }));
  expect(seen.map(({ vertexCount, iteration }) => [vertexCount, iteration])).toEqual(
    result.levels.map(({ vertexCount, steps }) => [vertexCount, steps]),
  );
  for (const { vector, vertexCount, level } of seen) {
    expect(vector).toHaveLength(graph.vertexCount);
    if (level > 0) expect(new Set(vector).size).toBe(vertexCount);
  }
  expect(seen[0].vector).toEqual(result.vector);
  expect(seen[0].residual).toBeCloseTo(result.residual, 12);
  expect(Math.abs(dot(seen[1].vector, result.vector))).toBeGreaterThan(0.99);
});
