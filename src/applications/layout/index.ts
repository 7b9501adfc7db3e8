import type { Graph } from '../../graph/graph.js';
import { type AssignOptions, assignLayout, type WritableGraphologyGraph } from './assign.js';
import { type LayoutOptions, type LayoutResult, layOut } from './layout.js';

export type { LayoutOptions, LayoutResult };

interface Layout {
  /** Places each component by its own lowest eigenvectors, and packs the components side by side. */
  (graph: Graph, options?: LayoutOptions): LayoutResult;
  /** Writes `x`, `y` and in three dimensions `z` on a graphology graph's nodes. `spread` is on by default. */
  assign<EdgeAttributes extends object>(
    graph: WritableGraphologyGraph<EdgeAttributes>,
    options?: AssignOptions<EdgeAttributes>,
  ): void;
}

export const layout: Layout = /* @__PURE__ */ Object.assign(layOut, { assign: assignLayout });
