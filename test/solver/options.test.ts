import { describe, expect, test } from 'vitest';
import {
  disjointUnion,
  grid,
  path,
  reweighted,
  roadLike,
  triangulation,
} from '../../src/graph/gallery.js';
import {
  ConvergenceError,
  eigenpairs,
  FiedlerError,
  fiedler,
  fromEdges,
  largestComponent,
} from '../../src/index.js';
import { backends, edgesOf, expectClose, expectEigenpairs, hang, pathValue } from './support.js';

const mesh = grid(70, 50);

function caught(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

test.each([
  [{ tolerence: 1 }, /Unknown option "tolerence"/],
  [{ count: 2 }, /Unknown option "count"/],
  [{ tolerance: Number.NaN }, /tolerance .* but it is NaN/],
  [{ method: 'lanczos' }, /'lobpcg', 'cascadic', but it is "lanczos"/],
  [{ maxIterations: 0 }, /maxIterations/],
  [{ masses: [1, 2] }, /masses must be an array of 3 numbers/],
  [{ masses: [1, 0, 1] }, /masses\[1\] must be a positive finite number, but it is 0/],
  [{ masses: [1, 1, 1], normalized: true }, /only one of the two/],
  [{ start: [1, Number.NaN, 1] }, /start\[1\] .* NaN/],
  [{ start: [[1, 2, 3], [1]] }, /start\[1\] must be an array of 3/],
])('%o is refused', (options, message) => {
  const error = caught(() => fiedler(path(3), options));
  expect(error).toBeInstanceOf(FiedlerError);
  expect(error).toMatchObject({ code: 'INVALID_OPTION', message: expect.stringMatching(message) });
});

test('too few vertices for the pairs asked for is an error', () => {
  expect(() => fiedler(path(1))).toThrow(/at least two vertices, but this one has 1/);
  expect(() => eigenpairs(path(3), { count: 3 })).toThrow(/at most 2 .* but it is 3/);
});

test('the same seed gives the same bits, whatever was solved in between', () => {
  const first = fiedler(mesh, { seed: 5 });
  eigenpairs(triangulation(40), { count: 5 });
  expect(fiedler(structuredClone(mesh), { seed: 5 })).toEqual(first);
  expect(fiedler(mesh, { seed: 6 }).vector).not.toEqual(first.vector);
  expect(first.vector.buffer).toBeInstanceOf(ArrayBuffer);
});

test.each([1e-2, 1e-8, 1e-12, 0])('a tolerance of %d is met, down to rounding', (tolerance) => {
  for (const graph of [mesh, largestComponent(roadLike(5000))]) {
    expectEigenpairs(graph, eigenpairs(graph, { tolerance, count: 2 }), { tolerance });
  }
});

test('equal masses divide the value, and the vector has unit length under them', () => {
  for (const mass of [4, 1e100, 1e-100]) {
    const masses = Array(mesh.vertexCount).fill(mass);
    const { value, vector } = fiedler(mesh, { masses });
    expectClose(value, pathValue(70) / mass);
    expectClose(
      vector.reduce((sum, own) => sum + mass * own * own, 0),
      1,
      1e-12,
    );
  }
});

test('masses apply to a disconnected graph too', () => {
  const graph = disjointUnion([path(3), path(2), path(1)]);
  const options = { masses: [1, 2, 3, 4, 5, 6], count: 5 };
  expectEigenpairs(graph, eigenpairs(graph, options), options);
});

describe.each(backends)('on %s', (backend) => {
  test.each([
    ['a mesh', mesh],
    ['a road network', largestComponent(roadLike(20_000))],
  ])('running out of iterations on %s throws the best result so far', (_name, graph) => {
    const { value } = fiedler(graph);
    for (const maxIterations of [1, 4]) {
      const error = caught(() => fiedler(graph, { backend, maxIterations }));
      expect(error).toBeInstanceOf(ConvergenceError);
      expect(error).toMatchObject({
        code: 'NO_CONVERGENCE',
        result: { iterations: maxIterations },
      });
      expectClose(error.result.value, value, maxIterations > 1 ? 0.05 : 5);
      expect(error.result.residual).toBeGreaterThan(1e-4 * value);
      expect(error.result.vector).toHaveLength(graph.vertexCount);
    }
  });

  test('a value that doubles cannot resolve is refused, with a vector that still splits the graph', () => {
    for (const half of [path(2), grid(30, 30)]) {
      const error = caught(() =>
        fiedler(
          hang(half, [half], () => 1e-200),
          { backend },
        ),
      );
      expect(error).toMatchObject({
        code: 'NO_CONVERGENCE',
        message: expect.stringMatching(/resolve/),
      });
      const signs = [...error.result.vector].map(Math.sign);
      expect(signs).toEqual(signs.map((_, v) => (v < half.vertexCount ? 1 : -1)));
    }
  });

  test('progress goes through the phases in order, and its vectors approach the result', () => {
    const events = [];
    const onProgress = (event) => events.push({ ...event, x: event.vector?.() });
    const { value, vector } = fiedler(
      reweighted(mesh, () => 1000),
      { backend, onProgress },
    );
    expect([...new Set(events.map(({ phase }) => phase))]).toEqual([
      'coarsen',
      'cascade',
      'iterate',
    ]);
    const last = events.at(-1);
    expectClose(last.value, value, 1e-10);
    expectClose(last.x, vector, 1e-9);
    expect(last.residual).toBeLessThanOrEqual(1e-4 * value);
    expect(events[1].x).toHaveLength(mesh.vertexCount);
    expect(() => last.vector()).toThrow(/inside onProgress/);
  });
});

describe('start', () => {
  const before = triangulation(150, 100);
  const after = fromEdges(edgesOf(before).filter((_, i) => i % 9001 !== 4000));

  test.each([false, true])(
    'saves iterations after a few edges change (normalized: %s)',
    (normalized) => {
      const cold = fiedler(after, { normalized });
      const warm = fiedler(after, { normalized, start: fiedler(before, { normalized }).vector });
      expectClose(warm.value, cold.value);
      // A changed degree also moves the entry of a normalized vector, so that start is rougher.
      expect(warm.iterations).toBeLessThanOrEqual((normalized ? 0.9 : 0.8) * cold.iterations);
    },
  );

  test('is not a trap when it is exactly a higher eigenvector', () => {
    for (const [a, b] of [
      [60, 59],
      [200, 199],
      [90, 30],
    ]) {
      const { vectors } = eigenpairs(grid(a, b), { count: 4, tolerance: 1e-10 });
      for (const start of [vectors[1], vectors.slice(1, 3), vectors.slice(2)]) {
        expectClose(fiedler(grid(a, b), { start }).value, pathValue(a));
      }
      expectClose(
        eigenpairs(grid(a, b), { count: 2, start: vectors.slice(2) }).values[0],
        pathValue(a),
      );
    }
  });

  test('is not a trap when a vertex comes loose', () => {
    const tied = hang(mesh, [path(1)]);
    const loose = hang(mesh, [path(1)], () => 0.9 * pathValue(70));
    const start = eigenpairs(tied, { count: 2 }).vectors;
    expectClose(fiedler(loose, { start }).value, eigenpairs(loose, { count: 3 }).values[0]);
  });

  test('may be useless: zero, constant or repeated', () => {
    const { vector } = fiedler(mesh);
    for (const start of [vector.map(() => 0), vector.map(() => 1e300), [vector, vector, vector]]) {
      expectClose(fiedler(mesh, { start }).value, pathValue(70));
    }
  });
});

test('masses too far apart for doubles are refused', () => {
  expect(() => fiedler(path(3), { masses: [1, 1e-200, 1] })).toThrow(/smallest mass is 1e-200/);
});
