export { fillBytes, moveBytes } from './memory';
export { approachPivot, claimNearest, relaxEdges } from './points';
