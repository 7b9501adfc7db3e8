import type {
  EigenpairOptions,
  EigenpairsResult,
  FiedlerResult,
  Graph,
  SolverOptions,
} from '../index.js';
import type { ParseOptions } from '../io/index.js';
import { call, type WorkerOptions } from './call.js';

export type { WorkerOptions };

/** `fiedler`, off this thread. */
export function fiedler(
  graph: Graph,
  options?: SolverOptions & WorkerOptions,
): Promise<FiedlerResult> {
  return call('fiedler', graph, options);
}

/** `eigenpairs`, off this thread. */
export function eigenpairs(
  graph: Graph,
  options?: EigenpairOptions & WorkerOptions,
): Promise<EigenpairsResult> {
  return call('eigenpairs', graph, options);
}

/** `algebraicConnectivity`, off this thread. */
export function algebraicConnectivity(
  graph: Graph,
  options?: SolverOptions & WorkerOptions,
): Promise<number> {
  return call('algebraicConnectivity', graph, options);
}

/** `parseGraph`, off this thread. */
export function parseGraph(
  input: string | Uint8Array | ArrayBuffer,
  options?: ParseOptions & Pick<WorkerOptions, 'signal'>,
): Promise<Graph> {
  return call('parseGraph', input, options);
}
