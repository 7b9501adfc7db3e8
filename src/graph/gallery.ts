/** Generated graphs for tests, documents, benchmarks, the command line and the playground. */
export { forEachEdge } from './edges.js';
export * from './gallery/combine.js';
export * from './gallery/random.js';
export * from './gallery/regular.js';
