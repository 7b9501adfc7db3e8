export { finishAggregates, growAggregates } from './aggregation';
export { advance, advanceOne, project } from './block';
export { packRows } from './coarse-rows';
export { invertDegrees } from './degrees';
export {
  boundFill,
  chooseKept,
  condense,
  interpolate,
  schurComplement,
  substitute,
  sumRoom,
} from './elimination';
export * from './factor';
export { galerkin, listMembers } from './galerkin';
export { heaviestNeighbors, joinHeaviest, numberInOrder, shuffle } from './heavy-edges';
export { fillBytes } from './memory';
export * from './neighbors';
export { combine, copyPairs, innerProducts } from './panels';
export * from './partition';
export { approachPivot, claimNearest, relaxEdges } from './points';
export { gatherFloats, shiftedProduct, updateAndDot } from './power-steps';
export { defect, eigenResidual, multiply, recur, restrictDefect, smooth } from './products';
export { fillSlices, sortRows } from './slices';
export { addOuterProduct, diagonalize, tridiagonalize, undoReductions } from './symmetric';
export { gatherLane, prolong, restrict } from './transfer';
export { inspect, renumber, rescale } from './traversal';
export { blend, fillNoise, scaleRows, solveFactored } from './vectors';
