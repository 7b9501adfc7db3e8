import { CHUNK_ROWS, TILE_ROWS } from '../kernels/constants.js';
import type { CycleKernels, Operator, Pairs } from '../kernels/solver.js';
import { type Machine, type Range, type Sliced, toNumber } from './machine.js';
import type { Slices } from './setup-bindings.js';

function slicesOf({ matrix }: Operator): Slices {
  return matrix as Slices;
}

/** Lays out combinations as `advance` reads them: for each pair a shift, then a block for each input. */
function packBlocks(combinations: readonly Float64Array[]): number[] {
  const blocks: number[] = [];
  for (let lane = 0; lane < combinations.length; lane += 2) {
    const first = combinations[lane];
    const second = combinations[lane + 1];
    blocks.push(first[0], second[0]);
    for (let i = 1; i < first.length; i += 2)
      blocks.push(first[i], second[i + 1], first[i + 1], second[i]);
  }
  return blocks;
}

export function bindCycleKernels(machine: Machine): CycleKernels {
  const { arena } = machine;

  const addressesOf = (list: readonly Pairs[]): Int32Array => {
    const addresses = arena.allocate(Int32Array, list.length);
    for (let i = 0; i < list.length; i++) addresses[i] = toNumber(list[i]);
    return addresses;
  };
  const perThread = (length: number): Sliced => {
    return { array: arena.allocate(Float64Array, length * machine.threads), per: 'thread', length };
  };
  const chunkBuffer = ({ vertexCount }: Operator): Sliced =>
    perThread(2 * Math.min(vertexCount, CHUNK_ROWS));

  /** One range of a scatter's result for each thread. */
  const scatterRange = (entryCount: number, coarse: Pairs): Range => {
    const vertexCount = coarse.length / 2;
    const parts = machine.shares({ vertexCount, entryCount }) ? machine.threads : 1;
    return { vertexCount, entryCount, chunkRows: Math.ceil(vertexCount / parts) };
  };
  const restrict: CycleKernels['restrict'] = (aggregates, fine, coarse) => {
    const { length } = aggregates;
    machine.sweep('restrict', scatterRange(length, coarse), length, aggregates, fine, coarse);
  };

  return {
    multiply(graph, x, image, y, z) {
      const sums = machine.reduce(
        'multiply',
        graph,
        { width: 6 },
        ...slicesOf(graph),
        x,
        image,
        y,
        z,
      );
      return [0, 2, 4].map((at) => [sums[at], sums[at + 1]]);
    },

    eigenResidual(graph, x, [first, second], residual) {
      const values = [...slicesOf(graph), graph.masses, x, first, second, residual] as const;
      return machine.reduce('eigenResidual', graph, { width: 2 }, ...values) as [number, number];
    },

    smooth: (graph, damping, b, x, result) =>
      machine.sweep(
        'smooth',
        graph,
        ...slicesOf(graph),
        graph.inverseDegrees,
        damping,
        b,
        x,
        result,
      ),

    restrict,

    // Fused, this is faster but cannot be shared. Both ways add in the same order.
    restrictDefect(graph, aggregates, b, x, scratch, coarse) {
      if (machine.shares(graph)) {
        machine.sweep('defect', graph, ...slicesOf(graph), b, x, scratch);
        return restrict(aggregates, scratch, coarse);
      }
      arena.scoped(() => {
        const values = [b, x, aggregates, machine.filled(coarse, 0), chunkBuffer(graph)] as const;
        machine.scan('restrictDefect', graph.vertexCount, ...slicesOf(graph), ...values);
      });
    },

    prolong: (aggregates, coarse, factor, base, fine) =>
      machine.sweep('prolong', aggregates.length, aggregates, coarse, factor, base, fine),

    condense({ rows, columns, shares }, b, coarse) {
      const range = scatterRange(rows.length, coarse);
      machine.sweep('condense', range, rows.length, rows, columns, shares, b, coarse);
    },

    substitute({ starts, rows, columns, shares, inverseDegrees }, coarse, b, x) {
      const range = { vertexCount: inverseDegrees.length, entryCount: rows.length };
      const values = [starts, rows, columns, shares, inverseDegrees, coarse, b, x] as const;
      machine.sweep('substitute', range, ...values);
    },

    solveFactored(factor, shares, b, x) {
      machine.call('solveFactored', shares.length, factor, shares, b, x);
    },

    scaleRows: (x, diagonal, factors, result) =>
      machine.sweep('scaleRows', x.length / 2, x, diagonal, ...factors, result),

    blend: (ofX, x, ofY, y, result) =>
      machine.sweep('blend', x.length / 2, ...ofX, x, ...ofY, y, result),

    fillNoise: (masses, seed, x) => machine.sweep('fillNoise', x.length / 2, masses, seed, x),

    gatherLane: (pairs, lane, positions, vector) =>
      machine.sweep('gatherLane', positions.length, pairs, lane, positions, vector),

    project: (graph, x, basis, scratch) =>
      arena.scoped(() => {
        const values = [
          graph.masses,
          x,
          addressesOf(basis),
          basis.length,
          scratch && chunkBuffer(graph),
        ] as const;
        const results = { width: 2 + 8 * basis.length };
        return machine.reduce('project', graph, results, ...slicesOf(graph), ...values);
      }),

    advance: (x, p, directions, steps, rotations) =>
      arena.scoped(() => {
        const rows = x[0].length / 2;
        const isSmall = x.length === 1 && directions.length > 0 && directions.length <= 2;
        // `advanceOne` reads two directions, so a single one is repeated with a block of zeros.
        const padding = isSmall && directions.length === 1 ? [0, 0, 0, 0] : [];
        const lists = addressesOf([...x, ...p, ...directions, ...directions.slice(0, 1)]);
        const packed = [...packBlocks(steps), ...padding, ...packBlocks(rotations)];
        const blocks = arena.allocate(Float64Array, packed.length);
        blocks.set(packed);
        if (isSmall) return machine.sweep('advanceOne', rows, lists, blocks);
        const tiles = perThread(2 * TILE_ROWS * x.length);
        machine.sweep('advance', rows, lists, x.length, directions.length, blocks, tiles);
      }),
  };
}
