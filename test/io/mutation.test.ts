import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { FiedlerError } from '../../src/index.js';
import { parseGraph } from '../../src/io/index.js';
import { FORMATS } from '../../src/io/options.js';
import { createRandom } from '../../src/random.js';
import { expectValidGraph } from '../support/edges.js';
import { samples } from './samples.js';

const ROUNDS = Number(process.env.FIEDLER_MUTATIONS ?? 1000);
const SPLICES = [
  ...'\n\r\t ,;"\'#%*-.0129e{}[]()<>&\0\xff',
  ...[
    '',
    '-1',
    '1e999',
    '1e308',
    'nan',
    'null',
    '4294967297',
    '9'.repeat(400),
    '__proto__',
    'constructor',
    '""',
    '{}',
    '[]',
  ],
];

function mutate(original: string, random): Buffer {
  const below = (limit) => Math.floor(random() * limit);
  const splice = () => SPLICES[below(SPLICES.length)];
  let text = original;
  for (let count = 1 + below(3); count > 0; count--) {
    const at = below(text.length);
    const [before, after] = [text.slice(0, at), text.slice(at)];
    const from = below(text.length);
    text = [
      () => before + splice() + after,
      () => before + splice() + after.slice(1),
      () => before + after.replace(/"[^"]*"|[\w.]+/, splice()),
      () => before + after.slice(below(20)),
      () => before + text.slice(from, from + below(40)) + after,
      () => before + after.replace(/\n.*\n/, (line) => line + line.slice(1)),
      () => before,
    ][below(7)]();
  }
  return Buffer.from(text, 'latin1');
}

/** Counts which of the two allowed things happen. */
function tryMutants(original: Buffer, seed: number, optionsOf) {
  const random = createRandom(seed);
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    const mutant = mutate(original.toString('latin1'), random);
    const options = optionsOf(round);
    try {
      expectValidGraph(parseGraph(mutant, options));
      outcomes.read++;
    } catch (error) {
      if (!(error instanceof FiedlerError)) {
        throw new Error(`${JSON.stringify([mutant.toString('latin1'), options])}`, {
          cause: error,
        });
      }
      outcomes.refused++;
    }
  }
  return outcomes;
}

test.each(samples.map(([format, text], seed) => [format, seed, text]))(
  'a damaged %s file (%i) gives a valid graph or our own error',
  (format, seed, text) => {
    const choices = (round) => [
      {},
      { format },
      { format, absolute: true },
      { format: FORMATS[(round >> 2) % FORMATS.length] },
    ];
    const { read, refused } = tryMutants(
      Buffer.from(text),
      seed,
      (round) => choices(round)[round % 4],
    );
    expect(Math.min(read, refused)).toBeGreaterThan(0);
  },
);

test('so does a damaged gzip stream', () => {
  expect(tryMutants(gzipSync(samples[0][1]), 1, () => ({})).refused).toBeGreaterThan(0);
});
