import { roomForFactor } from '../memory.js';
import type { Solution, Task } from '../method.js';
import { Filter } from './filter.js';
import { solveByLanczos } from './lanczos.js';
import { planPolynomial } from './plan.js';
import { ShiftInvert } from './shift-invert.js';

/** Solves a task, or gives nothing once it finds that it would cost too much. */
export type Attempt = (task: Task) => Solution | undefined;

/** Lanczos on a factor of at most this many multiplications. */
export function byFactor(products: number): Attempt {
  return (task) => {
    const entries = roomForFactor(task);
    const cholesky =
      entries > 0 &&
      !task.unfit.has('shift-invert') &&
      task.laplacian.cholesky({ entries, products });
    return cholesky ? solveByLanczos(task, new ShiftInvert(task, cholesky)) : undefined;
  };
}

/** Lanczos on a polynomial of at most this degree. */
export function byFilter(degree: number): Attempt {
  return (task) => {
    if (roomForFactor(task) < 0 || task.unfit.has('chebyshev')) return undefined;
    const operator = task.laplacian.operator();
    const polynomial = task.laplacian.workspace.scoped(() =>
      planPolynomial(task, operator, degree),
    );
    if (!polynomial) return undefined;
    task.laplacian.useUp();
    return solveByLanczos(task, new Filter(task, operator, polynomial));
  };
}
