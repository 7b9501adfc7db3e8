import {
  type Interpolation,
  type MassGraph,
  type Operator,
  type Restriction,
  type Selection,
  solverKernels,
} from '../backend/solver-kernels.js';
import type { Workspace } from '../backend/workspace.js';

/** A level this small is solved directly. */
export const COARSEST_SIZE = 48;

const AGGREGATE_SIZE = 8;
/** Eliminating a vertex joins all its neighbours, which only pays if they are few. */
const MOST_NEIGHBORS = 4;
/** The part of a product's work that an elimination must save. */
const LEAST_SAVING = 0.1;

interface Shape {
  readonly vertexCount: number;
  readonly entryCount: number;
  /** The smallest d / m. Eigenvectors with values far below this cannot sit on single vertices. */
  readonly lowestRate: number;
}

/** A level on which L can be applied. */
export interface Stage extends Shape, Operator {
  /** The largest d / m. Twice this bounds the spectrum. */
  readonly highestRate: number;
}

/** A level gives way to the next approximately, by merging, or exactly, by eliminating. */
export type Level = Shape &
  (
    | { readonly kind: 'aggregation'; readonly stage: Stage; readonly restriction: Restriction }
    | { readonly kind: 'elimination'; readonly stage?: Stage; readonly p: Interpolation }
    | { readonly kind: 'coarsest'; readonly stage: Stage; readonly graph: MassGraph }
  ) & {
    /** Kept only for small levels. */
    readonly graph?: MassGraph;
  };

/** The cost of one product, in entries. */
export function workOf({ vertexCount, entryCount }: Omit<Shape, 'lowestRate'>): number {
  return entryCount + 4 * vertexCount;
}

function chooseElimination(workspace: Workspace, graph: MassGraph): Selection | undefined {
  const selection = workspace.kernels(solverKernels).chooseKept(graph, MOST_NEIGHBORS);
  const { kept, removedEdges, addedEdges } = selection;
  const before = { vertexCount: graph.vertexCount, entryCount: graph.neighbors.length };
  const entryCount = before.entryCount + 2 * (addedEdges - removedEdges);
  if (workOf({ vertexCount: kept.length, entryCount }) <= (1 - LEAST_SAVING) * workOf(before)) {
    return selection;
  }
  workspace.release(selection.starts, selection.coarseIndex, kept);
  return undefined;
}

/**
 * The levels of a connected graph, finest first. The rows of every graph with more than `keptSize`
 * vertices are released, those of `finest` too.
 */
export function buildHierarchy(workspace: Workspace, finest: MassGraph, keptSize: number): Level[] {
  const kernels = workspace.kernels(solverKernels);
  const levels: Level[] = [];
  for (let graph = finest; ; ) {
    const { vertexCount, masses } = graph;
    const inverseDegrees = workspace.allocate(Float64Array, vertexCount);
    const [highestRate, slowest] = kernels.invertDegrees(graph, inverseDegrees);
    const isKept = vertexCount <= keptSize;
    const shape = { vertexCount, entryCount: graph.neighbors.length, lowestRate: 1 / slowest };
    const common = { ...shape, graph: isKept ? graph : undefined };
    const toStage = (): Stage => {
      return { ...shape, masses, inverseDegrees, highestRate, matrix: kernels.arrange(graph) };
    };
    if (vertexCount <= COARSEST_SIZE) {
      return [...levels, { ...shape, kind: 'coarsest', stage: toStage(), graph }];
    }
    const selection = chooseElimination(workspace, graph);
    let coarse: MassGraph;
    if (selection) {
      const p = kernels.interpolate(graph, inverseDegrees, selection);
      coarse = kernels.schurComplement(graph, selection.kept, p);
      workspace.release(selection.coarseIndex, selection.kept);
      const stage = levels.length === 0 ? toStage() : undefined;
      levels.push({ ...common, kind: 'elimination', stage, p });
      if (!stage && !isKept) workspace.release(masses);
    } else {
      const aggregates = workspace.allocate(Int32Array, vertexCount);
      const count = kernels.aggregate(graph, inverseDegrees, AGGREGATE_SIZE, aggregates);
      const product = kernels.galerkin(graph, aggregates, count);
      coarse = product.coarse;
      levels.push({
        ...common,
        kind: 'aggregation',
        stage: toStage(),
        restriction: product.restriction,
      });
    }
    if (!isKept) workspace.release(graph.offsets, graph.neighbors, graph.weights);
    graph = coarse;
  }
}
