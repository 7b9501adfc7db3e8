import { isBoolean, type Rule } from '../options.js';

/** Apart from `fromMesh`, so that a reader can check its options without loading that. */
export const meshRules: Record<'dual' | 'weld', Rule> = {
  dual: isBoolean,
  weld: {
    expected: 'a distance of at least 0, or false',
    accepts: (value) => value === false || (Number.isFinite(value) && (value as number) >= 0),
  },
};
