import { FiedlerError } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { checkOptions } from '../options.js';
import { solveCone } from './cone.js';
import { solveConnected } from './connected.js';
import { solveDisconnected } from './disconnected.js';
import {
  type EigenpairOptions,
  eigenpairRules,
  type SolverOptions,
  solverRules,
} from './options.js';
import { type Request, readRequest } from './request.js';
import {
  asEigenpairs,
  asFiedler,
  ConvergenceError,
  type EigenpairsResult,
  type FiedlerResult,
  type Outcome,
} from './results.js';

function solveOnce(graph: Graph, request: Request): Outcome {
  return (
    solveCone(graph, request, solveOnce) ??
    solveConnected(graph, request) ??
    solveDisconnected(graph, request, solveOnce)
  );
}

/** Values are compared, not vectors: at a repeated value, two right vectors can differ. */
function verify(graph: Graph, request: Request, { pairs }: Outcome): void {
  const reference = solveOnce(graph, { ...request, backend: 'js', onProgress: undefined });
  const slack = request.method === 'cascadic' ? 1e-4 : Math.max(request.tolerance, 1e-9);
  pairs.forEach(({ value, residual }, i) => {
    const other = reference.pairs[i];
    const rounding = 1e3 * Number.EPSILON * (residual + other.residual);
    if (Math.abs(value - other.value) <= slack * other.value + rounding) return;
    throw new FiedlerError(
      'VERIFICATION_FAILED',
      `λ${i + 2} is ${value}, but the reference kernels give ${other.value}; please report this, and use backend: 'js'.`,
    );
  });
}

function solve<Result extends FiedlerResult | EigenpairsResult>(
  graph: Graph,
  options: EigenpairOptions,
  present: (outcome: Outcome) => Result,
  needsValues = true,
): Result {
  const request = readRequest(graph, options);
  const outcome = solveOnce(graph, request);
  if (!outcome.isConverged) {
    const worst = Math.max(...outcome.pairs.map(({ value, residual }) => residual / value || 0));
    throw new ConvergenceError(
      `No convergence in ${outcome.iterations} iterations: the residual is ${worst.toPrecision(2)} · λ; raise maxIterations or tolerance.`,
      present(outcome),
    );
  }
  const unresolved = outcome.pairs.find(({ isUnresolved }) => isUnresolved);
  if (unresolved && needsValues) {
    throw new ConvergenceError(
      `An eigenvalue of at most ${unresolved.value.toPrecision(2)} is too far below the largest weights for doubles to resolve; drop the negligible edges, or take the vectors from this error's result.`,
      present(outcome),
    );
  }
  if (request.verify) verify(graph, request, outcome);
  return present(outcome);
}

/** The second smallest eigenvalue of a graph's Laplacian, and its eigenvector. */
export function fiedler(graph: Graph, options: SolverOptions = {}): FiedlerResult {
  checkOptions(options, solverRules);
  return solve(graph, options, asFiedler);
}

/** The lowest eigenpairs of a graph's Laplacian after the first: λ2, λ3 and so on. */
export function eigenpairs(graph: Graph, options: EigenpairOptions = {}): EigenpairsResult {
  checkOptions(options, eigenpairRules);
  return solve(graph, options, asEigenpairs);
}

/** `eigenpairs` for applications, which can use the vector of a value too small to resolve. */
export function embedding(graph: Graph, options: EigenpairOptions): EigenpairsResult {
  checkOptions(options, eigenpairRules);
  return solve(graph, options, asEigenpairs, false);
}

/** λ2 alone. It is 0 exactly when the graph is disconnected. */
export function algebraicConnectivity(graph: Graph, options: SolverOptions = {}): number {
  return fiedler(graph, options).value;
}
