import fc from 'fast-check';
import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { withWorkspace } from '../../src/backend/open.js';
import { coarsen } from '../../src/eigen/paper/coarsening.js';
import { createRandom } from '../../src/random.js';
import { loaded } from '../support/workspace.js';
import {
  connectedGraphs,
  denseLaplacian,
  indices,
  randomVector,
  SEEDED,
  seeds,
} from './support.js';

describe.each(['wasm', 'js'])('one round of coarsening (%s)', (backend) => {
  /** Checks a property of the restriction matrix and the two Laplacians, as dense matrices. */
  function forAllRounds(check) {
    const property = fc.property(connectedGraphs(90), seeds, (graph, seed) =>
      withWorkspace({ backend }, (workspace) => {
        const ranks = workspace.copy(Int32Array, indices(graph.vertexCount));
        const random = createRandom(seed);
        const { coarse, aggregates } = coarsen(
          workspace,
          { ...loaded(workspace, graph), ranks },
          random,
        );
        const restriction = Matrix.zeros(coarse.vertexCount, graph.vertexCount);
        for (const [v, aggregate] of aggregates.entries()) restriction.set(aggregate, v, 1);
        check({ restriction, fine: denseLaplacian(graph), coarse: denseLaplacian(coarse), random });
      }),
    );
    fc.assert(property, SEEDED);
  }

  test('the lemma: every aggregate has two vertices or more, so the rate is from 1/n to 1/2', () => {
    forAllRounds(({ restriction }) => {
      expect(Math.min(...restriction.sum('row'))).toBeGreaterThanOrEqual(2);
      expect(restriction.rows).toBeGreaterThanOrEqual(1);
      expect(restriction.rows / restriction.columns).toBeLessThanOrEqual(0.5);
    });
  });

  test('the proposition: prolongation keeps the constant, and restriction keeps a zero sum', () => {
    forAllRounds(({ restriction, random }) => {
      const constant = restriction.transpose().mmul(Matrix.ones(restriction.rows, 1));
      expect(constant).toEqual(Matrix.ones(restriction.columns, 1));
      const u = Matrix.columnVector([...randomVector(restriction.columns, random)]).center();
      expect(restriction.mmul(u).sum()).toBeCloseTo(0, 12);
    });
  });

  test('the proposition: I L Iᵀ is the Laplacian of the coarse graph', () => {
    forAllRounds(({ restriction, fine, coarse }) => {
      const product = restriction.mmul(fine).mmul(restriction.transpose());
      expect(Matrix.sub(product, coarse).norm()).toBeLessThan(1e-13 * fine.norm());
      expect(Matrix.sub(coarse, Matrix.diag(coarse.diag())).max()).toBe(0);
    });
  });
});
