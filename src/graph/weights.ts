import { describe, FiedlerError } from '../errors.js';
import { isBoolean, isOneOf, type Rules } from '../options.js';
import type { Graph, Label } from './graph.js';

/** How the entries of a list or a matrix become the weights of undirected edges. */
export interface EdgeOptions {
  /** How the two directions of an edge combine. Directed data takes `'max'` by default. */
  readonly symmetrize?: 'max' | 'sum' | 'mean';
  /** Take the absolute value of each weight. */
  readonly absolute?: boolean;
  /** Give every edge the weight 1. */
  readonly unweighted?: boolean;
}

export const edgeRules: Rules<EdgeOptions> = {
  symmetrize: isOneOf('max', 'sum', 'mean'),
  absolute: isBoolean,
  unweighted: isBoolean,
};

export function invalidWeight(from: Label, to: Label, weight: unknown): FiedlerError {
  const fix =
    typeof weight === 'number' && weight < 0 && Number.isFinite(weight)
      ? 'use the option `absolute` to take absolute values, or `unweighted` to ignore weights'
      : typeof weight === 'string'
        ? 'weights must be finite numbers, unless the option `unweighted` ignores them'
        : 'weights must be finite numbers';
  return new FiedlerError(
    'INVALID_GRAPH',
    `The edge from ${describe(from)} to ${describe(to)} has the weight ${describe(weight)}; ${fix}.`,
  );
}

/** The `weights` of a Graph: none if all are 1, and an error if their sum overflows. */
export function weightsProperty(weights: Float64Array | undefined): Pick<Graph, 'weights'> {
  if (!weights) return {};
  let total = 0;
  let allOnes = true;
  for (let entry = 0; entry < weights.length; entry++) {
    total += weights[entry];
    if (weights[entry] !== 1) allOnes = false;
  }
  if (total === Infinity) {
    throw new FiedlerError(
      'INVALID_GRAPH',
      `The vertex degrees add up to more than ${Number.MAX_VALUE}; divide all weights by one factor.`,
    );
  }
  return allOnes ? {} : { weights };
}
