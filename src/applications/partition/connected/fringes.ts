import { countMembers, groupMembers, piecesOf } from '../../../graph/components.js';
import type { Graph } from '../../../graph/graph.js';
import type { Packing } from '../packing.js';
import { byDescending } from '../weights.js';
import { Branches } from './branches.js';

/** The vertices that can leave their pieces without splitting them, those of small pieces first. */
function* fringeOf(graph: Graph, masses: Float64Array, assignment: Int32Array): Generator<number> {
  const pieces = piecesOf(graph, assignment);
  const { starts, vertices } = groupMembers(pieces);
  const branches = new Branches({ ...graph, masses }, assignment);
  const sizes = Float64Array.from({ length: pieces.count }, (_, i) => starts[i + 1] - starts[i]);
  for (const piece of byDescending(sizes).reverse()) {
    branches.search(vertices[starts[piece]]);
    for (let place = branches.count - 1; place >= 0; place--) {
      if (branches.hangingFrom(place).length <= Number(place === 0)) yield branches.vertices[place];
    }
  }
}

/** Gives each empty part a vertex, splitting no piece, and tells whether it could. */
export function fillFromFringes(
  graph: Graph,
  { weights, limits }: Packing,
  assignment: Int32Array,
): boolean {
  const sizes = countMembers({ count: limits.length, assignment });
  return byDescending(limits)
    .reverse()
    .filter((part) => sizes[part] === 0)
    .every((part) => {
      for (const v of fringeOf(graph, weights, assignment)) {
        if (weights[v] > limits[part] || sizes[assignment[v]] <= 1) continue;
        sizes[assignment[v]]--;
        assignment[v] = part;
        return true;
      }
      return false;
    });
}
