import { withWorkspace } from '../../backend/open.js';
import type { Adjacency } from '../../graph/graph.js';
import { createRandom, DEFAULT_SEED } from '../../random.js';
import { type ComponentSolverOptions, reportRound } from '../by-component.js';
import { fitBox } from './box.js';
import { MOST_PIVOTS, relaxStress } from './stress.js';

/** On a grid with one cell per vertex, meshes fill a third of the cells and networks a tenth or less. */
const LEAST_OCCUPANCY = 0.2;
/** Of a cell's side: too little to see, but enough for a force to act between twins. */
const JITTER = 0.02;

/** The share of the cells of a grid over the first two axes that hold a vertex. */
function occupancy([x, y = x]: readonly Float64Array[], side: number): number {
  const cell = (value: number): number => Math.min(Math.floor((value + 0.5) * side), side - 1);
  const occupied = new Uint8Array(side * side);
  for (let v = 0; v < x.length; v++) occupied[cell(y[v]) * side + cell(x[v])] = 1;
  return occupied.reduce((sum, flag) => sum + flag, 0) / occupied.length;
}

/** Gives each vertex of a connected graph a place of its own, and opens up a small or crowded layout. */
export function spreadOut(
  graph: Adjacency,
  axes: readonly Float64Array[],
  options: ComponentSolverOptions,
): void {
  const { vertexCount } = graph;
  const side = Math.ceil(Math.sqrt(vertexCount));
  fitBox(axes, 1);
  const crowded = vertexCount <= MOST_PIVOTS || occupancy(axes, side) < LEAST_OCCUPANCY;
  const random = createRandom(options.seed ?? DEFAULT_SEED);
  for (const values of axes) {
    for (let v = 0; v < vertexCount; v++) values[v] += ((random() - 0.5) * JITTER) / side;
  }
  if (!crowded) return;
  const onRound = (round: number): void => reportRound(options, vertexCount, round);
  withWorkspace(options, (workspace) => relaxStress(workspace, graph, axes, random, onRound));
}
