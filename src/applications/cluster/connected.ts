import type { Points } from '../../backend/kernels/point.js';
import { withWorkspace } from '../../backend/open.js';
import { axisOf, copyPoints } from '../../backend/points.js';
import type { Graph } from '../../graph/graph.js';
import { createRandom, DEFAULT_SEED } from '../../random.js';
import { sumOf } from '../arrays.js';
import { reportRound } from '../by-component.js';
import { volumesOf } from '../volumes.js';
import type { ClusterOptions } from './cluster.js';
import { farthestSeeder, KMeans, randomSeeder } from './k-means.js';
import { refineClusters } from './normalized-cut.js';

const RANDOM_STARTS = 4;

/** The unit null vector of the normalized Laplacian, D^½ 1. */
function nullVector(graph: Graph): Float64Array {
  const { degrees } = volumesOf(graph);
  const volume = sumOf(degrees);
  return degrees.map((degree) => Math.sqrt(degree / volume));
}

/** Moves each point onto the unit sphere, and returns the squared lengths that they had. */
function normalizePoints(points: Points): Float64Array {
  const axes = Array.from({ length: points.dimensions }, (_, axis) => axisOf(points, axis));
  const squares = new Float64Array(points.count);
  for (const values of axes) {
    for (let point = 0; point < values.length; point++)
      squares[point] += values[point] * values[point];
  }
  const scales = squares.map((square) => (square > 0 ? 1 / Math.sqrt(square) : 0));
  for (const values of axes) {
    for (let point = 0; point < values.length; point++) values[point] *= scales[point];
  }
  return squares;
}

/**
 * Divides a connected graph into one more cluster than there are `vectors`, its lowest normalized
 * eigenvectors, by k-means on the directions of the rows (Ng, Jordan and Weiss).
 */
export function clusterConnected(
  graph: Graph,
  vectors: readonly Float64Array[],
  options: ClusterOptions,
): Int32Array {
  const count = vectors.length + 1;
  const { assignment } = withWorkspace(options, (workspace) => {
    const points = copyPoints(workspace, [nullVector(graph), ...vectors]);
    const kMeans = new KMeans(workspace, points, count);
    // Long rows are typical of their clusters, short ones lie between: so this start, like QR with
    // pivoting, finds every well-separated cluster however many there are. Random starts would not.
    let best = kMeans.run(farthestSeeder(normalizePoints(points)));
    const seeder = randomSeeder(createRandom(options.seed ?? DEFAULT_SEED));
    for (let start = 1; start <= RANDOM_STARTS; start++) {
      reportRound(options, graph.vertexCount, start);
      const next = kMeans.run(seeder);
      if (next.inertia < best.inertia) best = next;
    }
    return best;
  });
  return options.refine === false ? assignment : refineClusters(graph, { count, assignment });
}
