export { joinGroups, numberGroups } from './grouping';
export { searchParts, surveyParts } from './refinement';
