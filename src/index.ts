export { type ErrorCode, FiedlerError } from './errors.js';
export type { Graph, Label } from './graph/graph.js';
