import { expect, test } from 'vitest';
import { accuracyOf } from '../../bench/solver/accuracy.js';
import { fromEdges } from '../../src/index.js';

// The path of three vertices with weights 2 has the pairs (2, [1, 0, −1]) and (6, [1, −2, 1]).
const path = fromEdges({ source: [0, 1], target: [1, 2], weight: [2, 2] });

test("the benchmark's judge accepts an eigenvector at any scale and offset", () => {
  expect(accuracyOf(path, Float64Array.of(8, 5, 2))).toEqual({ value: 2, relativeResidual: 0 });
});

test("the benchmark's judge measures a mixture of two eigenvectors", () => {
  // With shares p and q of the two, the value is 2p + 6q and the residual is 4 √(p q).
  const { value, relativeResidual } = accuracyOf(path, Float64Array.of(2, -2, 0));
  expect(value).toBeCloseTo(5, 14);
  expect(relativeResidual).toBeCloseTo(Math.sqrt(3) / 5, 14);
});
