import { beforeAll, describe, expect, test } from 'vitest';
import { eigenpairs, fiedler, type Graph, largestComponent } from '../../src/index.js';
import { readGraph } from '../../src/node/index.js';
import { knownAnswers } from '../support/data.js';
import { expectClose } from './support.js';

// FIEDLER_SEEDS=20 runs the whole sweep.
const seeds = Number(process.env.FIEDLER_SEEDS ?? 2);
const graphs = knownAnswers('graphs');

if (graphs.length === 0) test.skip('real graphs need FIEDLER_DATA');

describe.each(graphs)('$file', ({ path, expected }) => {
  const { values, normalizedValues, vertexCount, edgeCount } = expected.largestComponent;
  let whole: Graph;
  let graph: Graph;
  beforeAll(async () => {
    whole = await readGraph(path);
    graph = largestComponent(whole);
  });

  test('has its size, components and λ2 with default options', () => {
    expect(graph).toMatchObject({ vertexCount, edgeCount });
    const { value, residual } = fiedler(graph);
    expectClose(value, values[0]);
    expect(residual).toBeLessThanOrEqual(1e-4 * value);
    if (expected.components > 1) {
      expect(fiedler(whole)).toMatchObject({ value: 0, components: expected.components });
    }
  });

  test(`has the same λ2 for ${seeds} more seeds`, () => {
    for (let seed = 2; seed < 2 + seeds; seed++)
      expectClose(fiedler(graph, { seed }).value, values[0]);
  });

  test('has its four lowest values', () => {
    expectClose(eigenpairs(graph, { count: 4 }).values, values);
  });

  test('has its normalized values', () => {
    expectClose(eigenpairs(graph, { count: 2, normalized: true }).values, normalizedValues);
    expectClose(fiedler(graph, { normalized: true }).value, normalizedValues[0]);
  });
});
