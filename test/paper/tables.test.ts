import { expect, test } from 'vitest';
import {
  GEOMETRIC_ERRORS,
  LEVEL_SIZES,
  LEVEL_STEPS,
  NUMERICAL_TESTS,
} from '../../bench/paper/published.js';
import { median } from '../../bench/support/statistics.js';
import { grid } from '../../src/graph/gallery.js';
import { fiedler, geometricCascade } from '../../src/index.js';
import { readGraph } from '../../src/node/index.js';
import { knownAnswers } from '../support/data.js';

function runs(count, graph, options = {}) {
  return Array.from({ length: count }, (_, i) =>
    fiedler(graph, { method: 'cascadic', seed: i + 1, ...options }),
  );
}

function expectWithin(part, ours, published) {
  expect(Math.abs(ours / published - 1), `${ours} against ${published}`).toBeLessThanOrEqual(part);
}

for (const { file, path } of knownAnswers('graphs')) {
  const published = NUMERICAL_TESTS[file.split('.')[0]]?.at(-1);
  if (!published) continue;
  test(`the residual on ${file} is the paper's`, async () => {
    const residuals = runs(5, await readGraph(path)).map(({ residual }) => residual);
    expectWithin(0.25, median(residuals), published);
  });
}

test("the 100 × 100 grid has the paper's level sizes, and its steps at δ = 1e-6", () => {
  const hierarchies = runs(41, grid(100), { tolerance: 1e-6 }).map(({ levels }) => levels);
  expect(median(hierarchies.map((levels) => levels.length))).toBe(LEVEL_SIZES.length);
  for (const [key, published, part] of [
    ['vertexCount', LEVEL_SIZES, 0.03],
    ['steps', LEVEL_STEPS, 0.25],
  ]) {
    for (const [level, figure] of published.entries()) {
      const ours = hierarchies.map((levels) => levels[level]?.[key] ?? 0).sort((a, b) => a - b);
      if (LEVEL_SIZES[level] > 300) expectWithin(part, median(ours), figure);
      // Small levels vary much, so there the paper's single run need only be a likely one of ours.
      expect(figure).toBeGreaterThanOrEqual(ours.at(2));
      expect(figure).toBeLessThanOrEqual(ours.at(-3));
    }
  }
});

test("the geometric method has the paper's errors at N = 1025, to five digits", () => {
  const errors = geometricCascade(1025).levels.map(({ startValue, value, exactValue }) =>
    [startValue, value].map((quotient) => Number((quotient - exactValue).toPrecision(5))),
  );
  expect(errors.slice(0, -1)).toEqual(GEOMETRIC_ERRORS);
});
