export { anneal } from './annealing';
export { joinGroups, numberGroups } from './grouping';
export { searchParts, surveyParts } from './refinement';
