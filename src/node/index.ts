export { readGraph } from './read-graph.js';
export { readPoints } from './read-points.js';
