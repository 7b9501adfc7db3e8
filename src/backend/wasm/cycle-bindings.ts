import type { CycleKernels, Lanes, Operator, Pairs } from '../solver-kernels.js';
import { type Argument, type Machine, toNumber } from './machine.js';
import type { Slices } from './setup-bindings.js';

/** Floats of scratch space that `advance` needs for each pair and thread. */
const TILE_FLOATS = 128;
const ONE_PER_LANE = { width: 2 };

/** Lays out `advance`'s coefficients as the kernel reads them: every step, then every rotation. */
function packBlocks(coefficients: readonly Float64Array[], directionCount: number): number[] {
  const steps: number[] = [];
  const rotations: number[] = [];
  for (let lane = 0; lane < coefficients.length; lane += 2) {
    const first = coefficients[lane];
    const second = coefficients[lane + 1];
    steps.push(first[0], second[0]);
    for (let i = 1; i < first.length; i += 2) {
      const blocks = i < 2 * directionCount ? steps : rotations;
      blocks.push(first[i], second[i + 1], first[i + 1], second[i]);
    }
  }
  return steps.concat(rotations);
}

export function bindCycleKernels(machine: Machine): CycleKernels {
  const { arena } = machine;

  const addressesOf = (list: readonly Pairs[]): Int32Array => {
    const addresses = arena.allocate(Int32Array, list.length);
    for (let i = 0; i < list.length; i++) addresses[i] = toNumber(list[i]);
    return addresses;
  };
  const sumLanes = (kernel: string, graph: Operator, ...values: Argument[]): Lanes =>
    machine.reduce(kernel, graph, ONE_PER_LANE, ...(graph.matrix as Slices), ...values) as [
      number,
      number,
    ];
  const sweepRows = (kernel: string, graph: Operator, ...values: Argument[]): void =>
    machine.sweep(kernel, graph, ...(graph.matrix as Slices), ...values);

  return {
    multiply: (graph, x, image) => sumLanes('multiply', graph, x, image),

    eigenResidual: (graph, x, values, residual) =>
      sumLanes('eigenResidual', graph, graph.masses, x, ...values, residual),

    defect: (graph, b, x, result) => sweepRows('defect', graph, b, x, result),

    smooth: (graph, damping, b, x, result) =>
      sweepRows('smooth', graph, graph.inverseDegrees, damping, b, x, result),

    restrict({ aggregates, starts, members }, fine, coarse) {
      if (machine.threads === 1) {
        return machine.scan(
          'restrict',
          aggregates.length,
          aggregates,
          fine,
          machine.filled(coarse, 0),
        );
      }
      const range = { vertexCount: starts.length - 1, entryCount: members.length };
      machine.sweep('restrictByMembers', range, aggregates, starts, members, fine, coarse);
    },

    prolong: (aggregates, coarse, factor, base, fine) =>
      machine.sweep('prolong', aggregates.length, aggregates, coarse, factor, base, fine),

    condense: ({ rows, columns, shares }, b, coarse) =>
      machine.scan('condense', rows.length, rows, columns, shares, b, machine.filled(coarse, 0)),

    substitute({ starts, rows, columns, shares, inverseDegrees }, coarse, b, x) {
      const range = { vertexCount: inverseDegrees.length, entryCount: rows.length };
      machine.sweep(
        'substitute',
        range,
        starts,
        rows,
        columns,
        shares,
        inverseDegrees,
        coarse,
        b,
        x,
      );
    },

    solveFactored(factor, shares, b, x) {
      machine.call('solveFactored', shares.length, factor, shares, b, x);
    },

    scaleRows: (x, diagonal, factors, result) =>
      machine.sweep('scaleRows', x.length / 2, x, diagonal, ...factors, result),

    blend: (ofX, x, ofY, y, result) =>
      machine.sweep('blend', x.length / 2, ...ofX, x, ...ofY, y, result),

    dots(x, y, z) {
      const sums = machine.reduce('dots', x.length / 2, { width: 4 }, x, y, z);
      return [
        [sums[0], sums[1]],
        [sums[2], sums[3]],
      ];
    },

    fillNoise: (masses, seed, x) => machine.sweep('fillNoise', x.length / 2, masses, seed, x),

    gatherLane: (pairs, lane, positions, vector) =>
      machine.sweep('gatherLane', positions.length, pairs, lane, positions, vector),

    project: (masses, x, image, basis) =>
      arena.scoped(() => {
        const values = [masses, x, image, addressesOf(basis), basis.length];
        return machine.reduce('project', x.length / 2, { width: 2 + 8 * basis.length }, ...values);
      }),

    advance: (x, p, directions, coefficients) =>
      arena.scoped(() => {
        const rows = x[0].length / 2;
        const lists = addressesOf([...x, ...p, ...directions]);
        const packed = packBlocks(coefficients, directions.length);
        const blocks = arena.allocate(Float64Array, packed.length);
        blocks.set(packed);
        if (x.length === 1 && directions.length === 2) {
          return machine.sweep('advanceOne', rows, lists, blocks);
        }
        const length = TILE_FLOATS * x.length;
        const array = arena.allocate(Float64Array, length * machine.threads);
        const tiles = { array, per: 'thread', length } as const;
        machine.sweep('advance', rows, lists, x.length, directions.length, blocks, tiles);
      }),
  };
}
