import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { plainWorkspace } from '../../src/backend/plain-workspace.js';
import { gridGraph, interpolate } from '../../src/eigen/paper/grids.js';
import { grid } from '../../src/graph/gallery.js';
import { geometricCascade } from '../../src/index.js';
import { denseValues } from '../solver/support.js';
import { denseLaplacian, dot } from './support.js';

function relativeError(size, options) {
  const [{ value, exactValue }] = geometricCascade(size, {
    ...options,
    finiteElements: true,
  }).levels;
  return value / exactValue - 1;
}

describe.each([
  { dimensions: 2, sizes: [17, 33, 65, 129, 257], growth: 4 },
  { dimensions: 2, sizes: [17, 33, 65, 129, 257], growth: 6 },
  { dimensions: 3, sizes: [17, 33, 65], growth: 6 },
])('in $dimensions dimensions with β = $growth', ({ sizes, ...options }) => {
  test("halving the mesh step quarters the error in λ, as the paper's theorem says", () => {
    const errors = sizes.map((size) => relativeError(size, { ...options, coarsestSize: 5 }));
    for (let i = 1; i < errors.length; i++) {
      expect(errors[i - 1] / errors[i]).toBeGreaterThan(3.6);
      expect(errors[i - 1] / errors[i]).toBeLessThan(4.4);
    }
  });
});

test("the error is within the theorem's bound C / k0", () => {
  const errorAt = (steps) => relativeError(129, { coarsestSize: 9, steps });
  for (const steps of [2, 4, 8]) expect(errorAt(steps)).toBeLessThan(errorAt(1) / steps);
});

describe.each([2, 3])('grids of %i dimensions', (dimensions) => {
  test.each([false, true])('the exact pair is λ2 (finiteElements: %s)', (finiteElements) => {
    const graph = gridGraph(plainWorkspace, { size: 5, dimensions, finiteElements });
    const [second] = denseValues(graph, graph.masses);
    const { value, levels } = geometricCascade(5, { dimensions, finiteElements, coarsestSize: 5 });
    expect(levels[0].exactValue).toBeCloseTo(second, 12);
    expect(value).toBeCloseTo(second, 12);
  });

  test('the vector is a unit vector whose Rayleigh quotient on the grid graph is the value', () => {
    const { value, vector, levels } = geometricCascade(9, {
      dimensions,
      coarsestSize: 3,
      steps: 3,
      growth: 2.5,
    });
    const laplacian = denseLaplacian(grid(9, 9, dimensions === 3 ? 9 : 1));
    expect(dot(vector, vector)).toBeCloseTo(1, 13);
    expect(vector[0]).toBeGreaterThan(0);
    expect(dot(laplacian.mmul(Matrix.columnVector([...vector])).getColumn(0), vector)).toBeCloseTo(
      value,
      13,
    );
    expect(levels.map(({ size }) => size)).toEqual([9, 5, 3]);
    expect(levels.map(({ steps }) => steps)).toEqual([3, 8, 0]);
  });

  test('interpolation is exact for a function that is linear along each axis', () => {
    const sample = (size) =>
      Float64Array.from({ length: size ** dimensions }, (_, v) => {
        const [x, y, z] = [0, 1, 2].map(
          (axis) => (Math.floor(v / size ** axis) % size) / (size - 1),
        );
        return (1 + x) * (2 - y) * (1 + 4 * z);
      });
    expect(interpolate(sample(5), { size: 5, dimensions })).toEqual(sample(9));
  });

  test('both backends give the same bits', () => {
    const options = { dimensions, coarsestSize: 5, finiteElements: true };
    expect(geometricCascade(17, { ...options, backend: 'js' })).toEqual(
      geometricCascade(17, options),
    );
  });
});

test.each([
  [100, {}, 'INVALID_OPTION', /65 and 129 do, but it is 100/],
  [17, {}, 'INVALID_OPTION', /coarsestSize 33/],
  [Infinity, {}, 'INVALID_OPTION', /it is Infinity/],
  ['65', {}, 'INVALID_OPTION', /it is "65"/],
  [65, { beta: 4 }, 'INVALID_OPTION', /Unknown option "beta"/],
  [65, { dimensions: 4 }, 'INVALID_OPTION', /dimensions/],
  [257, { growth: 1e9 }, 'INVALID_OPTION', /size 129 would take 1000000000 steps/],
  [257, { dimensions: 3 }, 'TOO_LARGE', /GiB/],
  [2 ** 14 + 1, { backend: 'js' }, 'TOO_LARGE', /vertices/],
  [2 ** 40 + 1, { growth: 1 }, 'TOO_LARGE', /vertices/],
])('size %s with %o is refused', (size, options, code, message) => {
  const error = expect.objectContaining({ code, message: expect.stringMatching(message) });
  expect(() => geometricCascade(size, options)).toThrow(error);
});
