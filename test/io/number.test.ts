import { expect, test } from 'vitest';
import { parseNumber } from '../../src/io/text/number.js';
import { createRandom } from '../../src/random.js';

const parse = (text) => parseNumber(new TextEncoder().encode(text), 0, text.length);

test('numbers are rounded as the engine rounds them', () => {
  const random = createRandom(3);
  const below = (limit) => Math.floor(random() * limit);
  const digits = (count) => Array.from({ length: count }, () => below(10)).join('');
  const texts = [
    '0',
    '-0',
    '+.5',
    '5.',
    '5e-324',
    '2e-324',
    '1.7976931348623157e308',
    '1e309',
    '0e999',
    `0.${'0'.repeat(400)}1e401`,
  ];
  for (let round = 0; round < 30_000; round++) {
    texts.push(`${digits(below(18))}.${digits(1 + below(18))}e${below(660) - 330}`);
    texts.push(String(random() / random()), (random() * 100).toExponential(18));
    // Exactly halfway between two doubles.
    const tie = 2n ** 53n + 2n * BigInt(below(1e15)) + 1n;
    texts.push(String(tie << BigInt(below(20))), `${tie * 125n}e-3`);
  }
  expect(texts.filter((text) => !Object.is(parse(text), Number(text)))).toEqual([]);
});

test.each([
  '',
  '-',
  '.',
  'e5',
  '1e',
  '1e+',
  '1.2.3',
  '1,5',
  '0x10',
  '1-100',
  '1.5-2',
  '1 2',
  '--1',
])('%j is not a number', (text) => {
  expect(parse(text)).toBeNaN();
});
