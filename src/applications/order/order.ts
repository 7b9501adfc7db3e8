import type { Graph } from '../../graph/graph.js';
import { identity } from '../arrays.js';
import {
  type ComponentSolverOptions,
  checkedComponents,
  componentSolverRules,
  mapComponents,
  smoothVectors,
} from '../by-component.js';
import { type MatrixProfile, measureProfile } from './profile.js';

export type OrderOptions = ComponentSolverOptions;

export interface OrderResult {
  /** The vertices in their new order: `permutation[i]` is the vertex at position i. */
  readonly permutation: Int32Array;
  /** In the graph's own order. */
  readonly before: MatrixProfile;
  readonly after: MatrixProfile;
  readonly components: number;
}

/** A path's Fiedler vector is monotone, but rounding would blur its steps across heavy edges. */
function walkIfPath({ vertexCount, edgeCount, offsets, neighbors }: Graph): Int32Array | undefined {
  if (edgeCount !== vertexCount - 1) return undefined;
  const walk = new Int32Array(vertexCount);
  for (let v = vertexCount - 1; v >= 0; v--) {
    const degree = offsets[v + 1] - offsets[v];
    if (degree > 2) return undefined;
    if (degree === 1) walk[0] = v;
  }
  for (let i = 1; i < vertexCount; i++) {
    const first = offsets[walk[i - 1]];
    walk[i] = neighbors[first] === walk[i - 2] ? neighbors[first + 1] : neighbors[first];
  }
  return walk;
}

function orderComponent(graph: Graph, options: OrderOptions): Int32Array {
  const walk = walkIfPath(graph);
  if (walk) return walk;
  const [vector] = smoothVectors(graph, 1, options);
  const ascending = identity(graph.vertexCount).sort((u, v) => vector[u] - vector[v]);
  // The vector's sign is arbitrary, but the two directions have different envelopes.
  const descending = ascending.toReversed();
  const excess =
    measureProfile(graph, ascending).envelope - measureProfile(graph, descending).envelope;
  return (excess || ascending[0] - descending[0]) < 0 ? ascending : descending;
}

/**
 * Sorts each component by its own Fiedler vector, which brings neighbours near each other.
 * Components follow one another in the order of their first vertices.
 */
export function order(graph: Graph, options: OrderOptions = {}): OrderResult {
  const components = checkedComponents(graph, options, componentSolverRules());
  const permutation = new Int32Array(graph.vertexCount);
  let position = 0;
  for (const { vertices, result } of mapComponents(graph, components, (part) =>
    orderComponent(part, options),
  )) {
    for (let i = 0; i < result.length; i++) permutation[position++] = vertices[result[i]];
  }
  return {
    permutation,
    before: measureProfile(graph, identity(graph.vertexCount)),
    after: measureProfile(graph, permutation),
    components: components.count,
  };
}
