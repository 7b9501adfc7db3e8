import type { PointKernels, Points } from '../point-kernels.js';
import type { Argument, Machine } from './machine.js';

export function bindPointKernels(machine: Machine): PointKernels {
  const call = (kernel: string, points: Points, ...values: Argument[]): void => {
    machine.call(kernel, points.coordinates, points.stride, points.dimensions, ...values);
  };
  return {
    claimNearest: (points, centers, first, end, { owners, distances }) =>
      machine.arena.scoped(() => {
        const lanes = machine.arena.allocate(Float64Array, 8);
        call('claimNearest', points, centers, first, end, owners, distances, lanes);
      }),
    approachPivot: (points, pivot, hops, mass, step) =>
      call('approachPivot', points, pivot, hops, mass, step),
    relaxEdges: (points, { vertexCount, offsets, neighbors }, shift, fraction) =>
      call('relaxEdges', points, vertexCount, offsets, neighbors, shift, fraction),
  };
}
