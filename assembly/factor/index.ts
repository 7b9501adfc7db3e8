export { factorize } from './cholesky';
export { eliminateRound, enlist } from './minimum-degree';
export { reserveRows, sumColumns, traceRows } from './pattern';
export { placePivots, placeVertices } from './postorder';
export { substituteBackward, substituteForward } from './substitution';
