import { FiedlerError } from '../errors.js';

/** What a Graph may hold. The WASM solver's own limit is lower. */
export const MOST_VERTICES = 100_000_000;
export const MOST_EDGES = 500_000_000;
/** Nodes with ids live on the engine's heap, and this many fit one of 2 GB with their labels. */
const MOST_NODES = 8_000_000;

/** Call before allocating for a size that the input merely claims. */
export function checkSize(vertexCount: number, edgeCount: number): void {
  if (vertexCount > MOST_VERTICES) throw tooMany(vertexCount, 'vertices', MOST_VERTICES);
  if (edgeCount > MOST_EDGES) throw tooMany(edgeCount, 'edges', MOST_EDGES);
}

export function checkNodeCount(count: number): void {
  if (count <= MOST_NODES) return;
  throw new FiedlerError(
    'TOO_LARGE',
    `The graph has more than ${MOST_NODES} nodes, the limit where they have ids; give it as a list of edges.`,
  );
}

function tooMany(count: number, things: string, most: number): FiedlerError {
  return new FiedlerError(
    'TOO_LARGE',
    `The graph has ${count} ${things}, but the limit is ${most}; use a smaller part of it.`,
  );
}
