import { accumulate } from '../../graph/build.js';
import type { Adjacency } from '../../graph/graph.js';
import { CANDIDATE_FLOATS, SORT_KEYS } from '../kernels/constants.js';
import type { Operator, SetupKernels } from '../kernels/solver.js';
import { chunkCount, type Machine, type Sliced, type SparseRange } from './machine.js';

/** A Laplacian as assembly/slices.ts lays it out: each chunk's start, the words, and 1 if weighted. */
export type Slices = readonly [Sliced, Int32Array, number];

export function slicesOf({ matrix }: Pick<Operator, 'matrix'>): Slices {
  return matrix as Slices;
}

export function arraysOf({
  offsets,
  neighbors,
  weights,
}: Adjacency): [Int32Array, Int32Array, Float64Array | undefined] {
  return [offsets, neighbors, weights];
}

export function rangeOf({ vertexCount, neighbors }: Adjacency): SparseRange {
  return { vertexCount, entryCount: neighbors.length };
}

export function bindSetupKernels(machine: Machine): SetupKernels {
  const { arena } = machine;
  const { integers, floats } = arena;

  return {
    inspect: (graph) =>
      arena.scoped(() => {
        const { vertexCount, offsets, neighbors, weights } = graph;
        if (offsets[0] !== 0 || offsets[vertexCount] !== neighbors.length) return -1;
        const mirrors = integers(vertexCount);
        if (!machine.relay('inspectOffsets', vertexCount, 1, offsets, mirrors)) return -1;
        const values = [vertexCount, ...arraysOf(graph), mirrors] as const;
        return machine.relay('inspectRows', vertexCount, weights ? 0 : 1, ...values);
      }),

    renumber: (graph, result, positions) =>
      arena.scoped(() => {
        const queue = integers(graph.vertexCount + 1);
        machine.filled(positions, 255);
        positions[0] = queue[0] = result.offsets[0] = 0;
        const values = [...arraysOf(graph), ...arraysOf(result), positions, queue] as const;
        return machine.relay('renumber', graph.vertexCount, 1, ...values);
      }),

    rescale: (values, factor, least) =>
      machine.reduce(
        'rescale',
        values.length,
        { width: 1, fold: Math.min },
        values,
        factor,
        least,
      )[0],

    invertDegrees(graph, inverses) {
      const values = [graph.offsets, graph.weights, graph.masses, inverses] as const;
      const results = { width: 2, fold: Math.max };
      return machine.reduce('invertDegrees', rangeOf(graph), results, ...values) as [
        number,
        number,
      ];
    },

    arrange(graph): Slices {
      const range = rangeOf(graph);
      const starts = integers(chunkCount(graph.vertexCount) + 1);
      const rows = integers(graph.vertexCount);
      const counts = integers(SORT_KEYS * machine.threads);
      const isWeighted = graph.weights ? 1 : 0;
      machine.sweep(
        'sortRows',
        range,
        { array: starts.subarray(1), per: 'chunk', length: 1 },
        ...[graph.offsets, isWeighted, rows],
        { array: counts, per: 'thread', length: SORT_KEYS },
      );
      starts[0] = 0;
      accumulate(starts);
      const words = integers(starts[starts.length - 1]);
      const slices: Slices = [{ array: starts, per: 'chunk', length: 1 }, words, isWeighted];
      machine.sweep('fillSlices', range, ...slices, ...arraysOf(graph), rows);
      arena.release(rows);
      return slices;
    },

    aggregate: (graph, inverseDegrees, size, blockSize, aggregates) =>
      arena.scoped(() => {
        const { vertexCount } = graph;
        const seeds = machine.filled(integers(vertexCount), 255);
        const sizes = integers(vertexCount);
        const length = CANDIDATE_FLOATS * blockSize;
        const array = floats(length * chunkCount(vertexCount, blockSize));
        const blocks = { ...rangeOf(graph), chunkRows: blockSize };
        const values = [...arraysOf(graph), inverseDegrees, size, seeds, sizes] as const;
        machine.sweep('growAggregates', blocks, ...values, { array, per: 'chunk', length });
        const pulls = machine.filled(array.subarray(0, vertexCount), 0);
        const labels = machine.filled(integers(vertexCount), 255);
        const arrays = [...arraysOf(graph), seeds, sizes, pulls, labels, aggregates] as const;
        return machine.relay('finishAggregates', vertexCount, 0, ...arrays);
      }),
  };
}
