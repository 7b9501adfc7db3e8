import { fromEdges, type Graph } from '../../src/index.js';
import { createRandom } from '../../src/random.js';

export interface BlockModel {
  readonly vertices: number;
  readonly groups: number;
  /** The mean number of neighbours in a vertex's own group, and of those drawn from everywhere. */
  readonly inside: number;
  readonly anywhere: number;
  /** Above 1, group sizes fall off as a power law. */
  readonly sizeSkew?: number;
  /** Above 1, degrees do. */
  readonly degreeSkew?: number;
}

/** A stochastic block model and its groups. Degrees are random, so some vertices may be isolated. */
export function drawBlockModel(
  model: BlockModel,
  seed: number,
): { graph: Graph; truth: Int32Array } {
  const { vertices, groups, inside, anywhere, sizeSkew = 1, degreeSkew = 1 } = model;
  const random = createRandom(seed);
  const pick = (count: number, skew: number): number => Math.floor(count * random() ** skew);
  const truth = Int32Array.from({ length: vertices }, () => pick(groups, sizeSkew));
  const members = Array.from({ length: groups }, (): number[] => []);
  for (const [v, group] of truth.entries()) members[group].push(v);

  const source = Int32Array.from({ length: (vertices * (inside + anywhere)) / 2 }, () =>
    pick(vertices, degreeSkew),
  );
  const target = source.map((v, edge) => {
    if (edge >= (vertices * inside) / 2) return pick(vertices, degreeSkew);
    const own = members[truth[v]];
    return own[pick(own.length, degreeSkew)];
  });
  return { graph: fromEdges({ vertexCount: vertices, source, target }), truth };
}
