import * as gallery from '../../src/graph/gallery.js';
import { fromEdges } from '../../src/index.js';
import { createRandom } from '../../src/random.js';
import { edgesOf, hang } from './support.js';

const { complete, grid, path, powerLaw, randomRegular, star } = gallery;
export const repeat = (length, make) => Array.from({ length }, (_, i) => make(i));
export const root = (n, power = 2) => Math.ceil(n ** (1 / power));

/** Each makes a graph of about n vertices. */
export const families = {
  tree: (n, seed) => gallery.randomTree(n, seed),
  'binary tree': (n) => gallery.binaryTree(n),
  star: (n) => star(n),
  cone: (n, seed) =>
    fromEdges([...edgesOf(gallery.randomTree(n, seed)), ...repeat(n, (v) => [v, n])]),
  sparse: (n, seed) => gallery.randomGraph(n, 2 * n, seed),
  dense: (n, seed) => gallery.randomGraph(n, Math.floor((n * n) / 6), seed),
  regular: (n, seed) => randomRegular(n + (n % 2), 5, seed),
  'power law': (n, seed) => powerLaw(n, 2, seed),
  road: (n, seed) => gallery.roadLike(n, seed),
  triangulation: (n, seed) => gallery.triangulation(root(n), root(n), seed),
  box: (n) => grid(root(n, 3), root(n, 3), root(n, 3), [1, 1.01, 0.99]),
  communities: (n, seed) => gallery.plantedPartition(6, Math.ceil(n / 6), 4, 0.5, seed),
  'ring of cliques': (n) => gallery.ringOfCliques(Math.ceil(n / 9), 9),
  'cliques on a dense core': (n, seed) =>
    hang(
      complete(n >> 1),
      repeat(6, (i) => complete(2 + (n >> 4) + (i % 3))),
      undefined,
      seed,
    ),
  'weak leaves on a mesh': (n, seed) => {
    const random = createRandom(seed);
    const weight = () => (2 + 10 * random()) / n;
    return hang(
      grid(root(n), root(n)),
      repeat(8, () => path(1)),
      weight,
      seed,
    );
  },
};
