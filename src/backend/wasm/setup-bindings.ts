import { accumulate } from '../../graph/build.js';
import type { Adjacency } from '../../graph/graph.js';
import { CANDIDATE_FLOATS, CHUNK_ROWS, SORT_KEYS } from '../kernels/constants.js';
import type { MassGraph, Operator, SetupKernels } from '../kernels/solver.js';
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

/** Where a kernel writes coarse rows: its chunk's first entry, the graph's arrays, and scratch. */
type Targets = [Sliced, Int32Array, Int32Array, Float64Array, Float64Array, Sliced];

/**
 * Builds a graph whose size is not known beforehand. Each chunk of rows fills its own stretch of
 * oversized arrays, which are then packed. `room[row]` bounds the entries before that row.
 */
function assemble(
  machine: Machine,
  vertexCount: number,
  room: Int32Array,
  fill: (range: SparseRange, ...targets: Targets) => void,
): Required<MassGraph> {
  const { arena } = machine;
  const offsets = arena.allocate(Int32Array, vertexCount + 1);
  const masses = arena.allocate(Float64Array, vertexCount);
  const entryCount = room[vertexCount];
  const neighbors = arena.allocate(Int32Array, entryCount);
  const weights = arena.allocate(Float64Array, entryCount);
  arena.scoped(() => {
    const firsts = arena.allocate(Int32Array, chunkCount(vertexCount));
    for (let chunk = 0; chunk < firsts.length; chunk++) firsts[chunk] = room[chunk * CHUNK_ROWS];
    const slots = machine.filled(arena.allocate(Int32Array, vertexCount * machine.threads), 255);
    fill(
      { vertexCount, entryCount },
      { array: firsts, per: 'chunk', length: 1 },
      offsets,
      neighbors,
      weights,
      masses,
      { array: slots, per: 'thread', length: vertexCount },
    );
    offsets[0] = 0;
    machine.relay('packRows', vertexCount, 0, firsts, offsets, neighbors, weights);
  });
  const used = offsets[vertexCount];
  return {
    vertexCount,
    offsets,
    masses,
    weights: arena.shrink(weights, used),
    neighbors: arena.shrink(neighbors, used),
  };
}

export function bindSetupKernels(machine: Machine): SetupKernels {
  const { arena } = machine;
  const integers = (length: number): Int32Array => arena.allocate(Int32Array, length);
  const floats = (length: number): Float64Array => arena.allocate(Float64Array, length);

  return {
    inspect: (graph) =>
      arena.scoped(() => {
        const { vertexCount, neighbors } = graph;
        const mirrors = integers(vertexCount);
        return machine.call('inspect', vertexCount, neighbors.length, ...arraysOf(graph), mirrors);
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

    galerkin(graph, aggregates, count) {
      const { vertexCount, offsets, masses } = graph;
      const starts = machine.filled(integers(count + 1), 0);
      const members = integers(vertexCount);
      const room = machine.filled(integers(count + 1), 0);
      machine.call('listMembers', vertexCount, count, offsets, aggregates, starts, members, room);
      const values = [...arraysOf(graph), masses, aggregates, starts, members] as const;
      const coarse = assemble(machine, count, room, (range, ...targets) =>
        machine.sweep('galerkin', range, ...targets, ...values),
      );
      arena.release(room, members);
      return { coarse, starts };
    },

    chooseKept({ vertexCount, offsets, neighbors }, mostNeighbors) {
      const starts = integers(vertexCount + 1);
      const coarseIndex = machine.filled(integers(vertexCount), 0);
      const kept = integers(vertexCount + 1);
      const added = kept.subarray(vertexCount);
      starts[0] = added[0] = 0;
      const values = [offsets, neighbors, mostNeighbors, coarseIndex, kept, starts, added] as const;
      const count = machine.relay('chooseKept', vertexCount, 0, ...values);
      const edges = { removedEdges: starts[vertexCount] - count, addedEdges: added[0] };
      return { coarseIndex, kept: arena.shrink(kept, count), starts, ...edges };
    },

    interpolate(graph, inverseDegrees, { coarseIndex, starts }) {
      const rows = integers(starts[graph.vertexCount]);
      const columns = integers(rows.length);
      const shares = floats(rows.length);
      const values = [coarseIndex, starts, rows, columns, shares, inverseDegrees] as const;
      machine.sweep('interpolate', rangeOf(graph), ...arraysOf(graph), ...values);
      return { starts, rows, columns, shares, inverseDegrees };
    },

    schurComplement(graph, kept, { starts, rows, columns, shares, inverseDegrees }) {
      const room = machine.filled(integers(kept.length + 1), 0);
      machine.scan('boundFill', rows.length, starts, rows, columns, room);
      machine.scan('sumRoom', kept.length, graph.offsets, kept, room);
      const values = [
        ...arraysOf(graph),
        graph.masses,
        kept,
        starts,
        columns,
        shares,
        inverseDegrees,
      ] as const;
      const coarse = assemble(machine, kept.length, room, (range, ...targets) =>
        machine.sweep('schurComplement', range, ...targets, ...values),
      );
      arena.release(room);
      return coarse;
    },
  };
}
