export { finishAggregates, growAggregates } from './aggregation';
export { advance, advanceOne, project } from './block';
export { packRows, sumRoom } from './coarse-rows';
export { factorCoarsest, solveFactored } from './coarsest';
export { invertDegrees } from './degrees';
export * from './elimination';
export * from './factor';
export { galerkin, listMembers } from './galerkin';
export { heaviestNeighbors, joinHeaviest, numberInOrder, shuffle } from './heavy-edges';
export { rotateRows } from './jacobi';
export { chooseStep, takeStep } from './krylov';
export { addChunks, fillBytes } from './memory';
export * from './neighbors';
export { combine, copyPairs, innerProducts } from './panels';
export * from './partition';
export { approachPivot, claimNearest, relaxEdges } from './points';
export { shiftedProduct, updateAndDot } from './power-steps';
export {
  defect,
  eigenResidual,
  multiply,
  recur,
  restrictDefect,
  smooth,
  sweepShifted,
} from './products';
export { followStep, reduceEnergy } from './rayleigh-ritz';
export * from './selection';
export { fillSlices, sortRows } from './slices';
export { addOuterProduct, diagonalize, tridiagonalize, undoReductions } from './symmetric';
export { condense, gatherLane, prolong, restrict, substitute } from './transfer';
export { inspectOffsets, inspectRows, renumber, rescale } from './traversal';
export { blend, fillNoise, scaleRows } from './vectors';
