export { factorize, substituteBackward, substituteForward } from './cholesky';
export { eliminateRound, enlist } from './minimum-degree';
export { reserveRows, sumColumns, traceRows } from './pattern';
export { placePivots, placeVertices } from './postorder';
