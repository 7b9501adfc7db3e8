import { isBoolean, isInteger, type Rule, type Rules } from '../../options.js';
import { type ComponentSolverOptions, componentSolverRules } from '../by-component.js';

export interface ClusterOptions extends Omit<ComponentSolverOptions, 'normalized'> {
  /** How many clusters, at most one for each vertex, or `'auto'` to choose. Default 2. */
  readonly clusters?: number | 'auto';
  /**
   * What is added to every degree, as a share of the mean degree. 0 is the plain method.
   * Default `'auto'`, which is 0 unless that gives slivers.
   */
  readonly regularization?: number | 'auto';
  /** After k-means, moves single vertices while that lowers the normalized cut. Default true. */
  readonly refine?: boolean;
}

/** Beyond this the eigenvectors hardly change, but their values crowd together. */
const MOST_REGULARIZATION = 100;

function orAuto({ expected, accepts }: Rule): Rule {
  return {
    expected: `${expected}, or 'auto'`,
    accepts: (value) => value === 'auto' || accepts(value),
  };
}

export function clusterRules(): Rules<ClusterOptions> {
  const { normalized: _normalized, ...solverRules } = componentSolverRules();
  return {
    clusters: orAuto(isInteger(1)),
    regularization: orAuto({
      expected: `a number from 0 to ${MOST_REGULARIZATION}`,
      accepts: (value) => typeof value === 'number' && value >= 0 && value <= MOST_REGULARIZATION,
    }),
    refine: isBoolean,
    ...solverRules,
  };
}
