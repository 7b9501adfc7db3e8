import { solverKernels } from '../backend/families/solver.js';
import type { Pairs, SolverKernels } from '../backend/kernels/solver.js';
import type { Workspace } from '../backend/workspace.js';
import type { Level } from '../multigrid/hierarchy.js';

/** Carries vectors between the levels of a hierarchy, and to and from the caller's vertex order. */
export class Ladder {
  private readonly workspace: Workspace;
  private readonly kernels: SolverKernels;
  private readonly levels: readonly Level[];
  private readonly positions: Int32Array;

  constructor(workspace: Workspace, levels: readonly Level[], positions: Int32Array) {
    this.workspace = workspace;
    this.kernels = workspace.kernels(solverKernels);
    this.levels = levels;
    this.positions = positions;
  }

  allocate(depth: number): Pairs {
    return this.workspace.allocate(Float64Array, 2 * this.levels[depth].vertexCount);
  }

  /** From the level below `depth` up to it. */
  prolong(depth: number, coarse: Pairs, fine: Pairs): void {
    const level = this.levels[depth];
    if (level.kind === 'elimination') this.kernels.substitute(level.p, coarse, undefined, fine);
    if (level.kind === 'aggregation') {
      this.kernels.prolong(level.aggregates, coarse, 1, undefined, fine);
    }
  }

  /** One lane, spread over the caller's vertices, in an array of its own. */
  raise(depth: number, pair: Pairs, lane: number): Float64Array {
    return this.workspace.scoped(() => {
      if (depth > 0) {
        const finer = this.allocate(depth - 1);
        this.prolong(depth - 1, pair, finer);
        return this.raise(depth - 1, finer, lane);
      }
      const vector = this.workspace.allocate(Float64Array, this.positions.length);
      this.kernels.gatherLane(pair, lane, this.positions, vector);
      return new Float64Array(vector);
    });
  }

  /** One or two of the caller's vectors, on a level that eliminations alone lead to. */
  lower(depth: number, vectors: readonly Float64Array[], pair: Pairs): void {
    const chain = this.levels.slice(0, depth).filter((level) => level.kind === 'elimination');
    const [first, second] = vectors;
    for (let v = 0; v < this.positions.length; v++) {
      let at = this.positions[v];
      for (let step = 0; step < chain.length && at >= 0; step++) {
        const { p } = chain[step];
        at = p.inverseDegrees[at] === 0 ? p.columns[p.starts[at]] : -1;
      }
      if (at < 0) continue;
      pair[2 * at] = first[v];
      pair[2 * at + 1] = second ? second[v] : 0;
    }
  }
}
