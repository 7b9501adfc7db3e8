export { readGraph } from './read-graph.js';
