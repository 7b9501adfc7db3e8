export { ParseError } from '../graph/input.js';
export type { Format, ParseOptions, ParseReport } from './options.js';
export { parseGraph } from './parse-graph.js';
