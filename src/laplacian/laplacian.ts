import { solverKernels } from '../backend/families/solver.js';
import type { Diagonal, MassGraph, Operator } from '../backend/kernels/solver.js';
import type { Workspace } from '../backend/workspace.js';
import { Hierarchy } from '../multigrid/hierarchy.js';
import { diagonalOf, operatorOf } from '../multigrid/operator.js';

/**
 * L x = λ M x of a connected graph, as every method receives it: checked, scaled to weights near 1,
 * and renumbered in a workspace. What it builds lives in the scope that is open at the time.
 */
export class Laplacian {
  readonly workspace: Workspace;
  readonly graph: MassGraph;
  /** Where each of the caller's vertices is in `graph`. */
  readonly positions: Int32Array;
  readonly diagonal: Diagonal;

  constructor(workspace: Workspace, graph: MassGraph, positions: Int32Array) {
    this.workspace = workspace;
    this.graph = graph;
    this.positions = positions;
    this.diagonal = diagonalOf(workspace, graph);
  }

  /** L, laid out for products. */
  operator(): Operator {
    return operatorOf(this.workspace, this.graph, this.diagonal);
  }

  /** A multigrid preconditioner. It uses up the graph, unless that has at most `keptSize` vertices. */
  multigrid(keptSize: number): Hierarchy {
    return new Hierarchy(this.workspace, this.graph, this.diagonal, keptSize);
  }

  /** One lane of interleaved vectors, over the caller's vertices and in an array of its own. */
  toCallerOrder(vectors: Float64Array, lane: number): Float64Array {
    const { workspace, positions } = this;
    return workspace.scoped(() => {
      const vector = workspace.allocate(Float64Array, positions.length);
      workspace.kernels(solverKernels).gatherLane(vectors, lane, positions, vector);
      return new Float64Array(vector);
    });
  }
}
