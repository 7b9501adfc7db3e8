import type { Graph } from '../graph.js';
import { generate, type Join } from './generate.js';

export function path(vertexCount: number): Graph {
  return grid(vertexCount, 1);
}

export function cycle(vertexCount: number): Graph {
  return generate(vertexCount, vertexCount, (join) => {
    for (let v = 0; v < vertexCount; v++) join(v, (v + 1) % vertexCount);
  });
}

/** Vertex 0 is the centre. */
export function star(vertexCount: number): Graph {
  return generate(vertexCount, vertexCount, (join) => {
    for (let v = 1; v < vertexCount; v++) join(0, v);
  });
}

export function complete(vertexCount: number): Graph {
  const edgeCount = (vertexCount * (vertexCount - 1)) / 2;
  return generate(vertexCount, edgeCount, (join) => joinClique(join, 0, vertexCount));
}

/** Vertex (x, y, z) has the index x + width · (y + height · z). Each axis has its own edge weight. */
export function grid(
  width: number,
  height: number = width,
  depth = 1,
  [alongX = 1, alongY = 1, alongZ = 1]: readonly number[] = [],
): Graph {
  const layer = width * height;
  const edgeCount = 3 * layer * depth - layer - (width + height) * depth;
  return generate(layer * depth, edgeCount, (join) => {
    for (let z = 0, v = 0; z < depth; z++) {
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++, v++) {
          if (x > 0) join(v - 1, v, alongX);
          if (y > 0) join(v - width, v, alongY);
          if (z > 0) join(v - layer, v, alongZ);
        }
      }
    }
  });
}

export function binaryTree(vertexCount: number): Graph {
  return generate(vertexCount, vertexCount, (join) => {
    for (let v = 1; v < vertexCount; v++) join((v - 1) >> 1, v);
  });
}

export function hypercube(dimensions: number): Graph {
  const vertexCount = 2 ** dimensions;
  return generate(vertexCount, (vertexCount * dimensions) / 2, (join) => {
    for (let v = 0; v < vertexCount; v++) {
      for (let bit = 1; bit <= v; bit *= 2) if (v & bit) join(v ^ bit, v);
    }
  });
}

export function petersen(): Graph {
  return generate(10, 15, (join) => {
    for (let v = 0; v < 5; v++) {
      join(v, (v + 1) % 5);
      join(v, v + 5);
      join(v + 5, ((v + 2) % 5) + 5);
    }
  });
}

/** Clique c holds the vertices from c · size, and one edge joins it to the next. */
export function ringOfCliques(cliques: number, size: number): Graph {
  const vertexCount = cliques * size;
  const draw = (join: Join): void => {
    for (let first = 0; first < vertexCount; first += size) {
      joinClique(join, first, size);
      join(first + size - 1, (first + size) % vertexCount);
    }
  };
  return generate(vertexCount, (vertexCount * (size - 1)) / 2 + cliques, draw, true);
}

function joinClique(join: Join, first: number, size: number): void {
  for (let v = first + 1; v < first + size; v++) for (let u = first; u < v; u++) join(u, v);
}
