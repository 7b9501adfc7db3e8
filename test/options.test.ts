import { expect, test } from 'vitest';
import { checkOptions, isBoolean, isInteger } from '../src/options.js';

const rules = { verify: isBoolean, count: isInteger(1) };

test('an unknown option is an error that lists the known ones', () => {
  expect(() => checkOptions({ cuont: 2 }, rules)).toThrow(/"cuont".*verify, count/);
  expect(() => checkOptions({ toString: 2 }, rules)).toThrow(/Unknown option "toString"/);
});

test('a bad value is an error that shows it, and undefined means the default', () => {
  expect(() => checkOptions({ count: 1.5 }, rules)).toThrow(/count .*at least 1, but it is 1\.5/);
  expect(() => checkOptions({ count: undefined }, rules)).not.toThrow();
});

test('control characters in a received value do not reach the message', () => {
  expect(() => checkOptions({ verify: '\u001b[2J\u009b' }, rules)).toThrow('"\\u001b[2J\\u009b"');
});
