import { expect, test } from 'vitest';
import * as gallery from '../../src/graph/gallery.js';
import { eigenpairs, fiedler, largestComponent } from '../../src/index.js';
import { expectClose, expectEigenpairs, pathValue, spread } from './support.js';

test('a polish saves steps on a mesh, and keeps the value', () => {
  const graph = gallery.grid(90, 70);
  const residuals = [];
  const onProgress = ({ level, residual, value }) => {
    if (level === 0 && residual) residuals.push(residual / value);
  };
  const { value, residual, levels } = fiedler(graph, { onProgress });
  expectClose(value, pathValue(90), 2e-7);
  expect(residual).toBeLessThanOrEqual(1e-4 * value);
  // One report for each step, of which the last fell short, and one for the polish.
  expect(residuals).toHaveLength(levels[0].steps + 1);
  expect(residuals.at(-2)).toBeGreaterThan(1e-4);
});

test.each([0.5, 1e-3, 1e-5, 1e-9])('a single vector meets a tolerance of %d', (tolerance) => {
  for (let seed = 1; seed <= 12; seed++) {
    const graph = largestComponent(
      [
        gallery.powerLaw(400, 3, seed),
        gallery.randomGraph(300, 900, seed),
        spread(gallery.triangulation(18, 16, seed), 3, seed),
      ][seed % 3],
    );
    const options = { tolerance, seed, normalized: seed % 2 === 0, method: 'lobpcg' };
    expectEigenpairs(graph, eigenpairs(graph, options), options);
  }
});

test('a large road network takes one step beyond its core', () => {
  const graph = largestComponent(gallery.roadLike(120_000));
  const { value, levels } = fiedler(graph);
  expect(levels[0].steps).toBe(1);
  const { values, method } = eigenpairs(graph, { count: 2, tolerance: 1e-6 });
  expect(method).toBe('shift-invert');
  expectClose(value, values[0], 2e-7);
});

test.each([-3e-5, -1e-5, -3e-6, 3e-6, 1e-5, 3e-5])(
  'values %d apart, which the core may swap, are told apart on the graph',
  (gap) => {
    const weight = ((1 + gap) * pathValue(300)) / pathValue(200);
    const graph = gallery.grid(300, 200, 1, [1, weight]);
    expectClose(fiedler(graph).value, Math.min(1, 1 + gap) * pathValue(300), 1e-6);
  },
);
