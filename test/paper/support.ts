import fc from 'fast-check';
import { Matrix } from 'ml-matrix';
import * as gallery from '../../src/graph/gallery.js';
import { createRandom } from '../../src/random.js';

export const SEEDED = { seed: 2014, numRuns: 60 };
export const seeds = fc.integer({ min: 0, max: 2 ** 32 - 1 });

const FAMILIES = [
  gallery.path,
  gallery.star,
  gallery.randomTree,
  (size, seed) => gallery.powerLaw(size + 4, 3, seed),
  (size, seed) => gallery.shuffled(gallery.grid(Math.ceil(size / 7), 7), seed),
  (size) => gallery.complete(Math.min(size, 40)),
];

/** Unit weights, few distinct weights (so that there are ties), and weights of all sizes. */
const WEIGHTS = [undefined, (random) => 1 + Math.floor(3 * random()), (random) => 1e-6 ** random()];

export function connectedGraphs(mostVertices) {
  const sizes = fc.integer({ min: 2, max: mostVertices });
  return fc
    .tuple(fc.constantFrom(...FAMILIES), sizes, fc.constantFrom(...WEIGHTS), seeds)
    .map(([family, size, weigh, seed]) => {
      const random = createRandom(seed);
      const graph = family(size, seed);
      return weigh ? gallery.reweighted(graph, () => weigh(random)) : graph;
    });
}

export function randomVector(length, random, least = -0.5) {
  return Float64Array.from({ length }, () => least + random());
}

export function indices(length) {
  return Int32Array.from({ length }, (_, i) => i);
}

export function denseLaplacian({ vertexCount, offsets, neighbors, weights }) {
  const matrix = Matrix.zeros(vertexCount, vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    for (let k = offsets[v]; k < offsets[v + 1]; k++) {
      const weight = weights?.[k] ?? 1;
      matrix.set(v, neighbors[k], matrix.get(v, neighbors[k]) - weight);
      matrix.set(v, v, matrix.get(v, v) + weight);
    }
  }
  return matrix;
}

export function dot(x, y) {
  return x.reduce((sum, own, v) => sum + own * y[v], 0);
}
