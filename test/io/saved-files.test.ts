import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parseGraph } from '../../src/io/index.js';
import { readGraph } from '../../src/node/index.js';
import { temporaryFolder } from '../support/cli.js';
import { edgeText } from '../support/edges.js';
import { samples } from './samples.js';
import { parse, testReads, testRefusals } from './support.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');

const WAYS_TO_SAVE = {
  'as it is': (text) => text,
  'as an ArrayBuffer': (text) => new TextEncoder().encode(text).buffer,
  'with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'in UTF-16': (text) => utf16(`\ufeff${text}`),
  'in big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'in UTF-16 without a mark': utf16,
  'in Windows-1252': (text) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1'),
  'with CR LF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with CR CR LF': (text) => text.replaceAll('\n', '\r\r\n'),
  'without its last line end': (text) => text.slice(0, -1),
  'with empty lines around it': (text) => `\n\n${text}\n \n`,
  'with stray blanks': (text) => text.replaceAll('\n', ' \t\n '),
  'with no-break spaces': (text) => text.replaceAll('\n', '\u00a0\n'),
  'with an end-of-file mark': (text) => `${text}\x1a`,
  gzipped: (text) => gzipSync(text),
  'gzipped in two members': (text) =>
    Buffer.concat([gzipSync(text.slice(0, 9)), gzipSync(text.slice(9))]),
  'gzipped twice, in UTF-16': (text) => gzipSync(gzipSync(utf16(`\ufeff${text}`))),
};

test.each(Object.entries(WAYS_TO_SAVE))('every format is recognised and read %s', (_, save) => {
  for (const [format, text, edges] of samples) {
    const read = parse(save(text));
    expect([read.report.format, read.edges]).toEqual([format, edges]);
  }
});

const CYRILLIC = Buffer.from('\xe0 \xe1\n', 'latin1');
const declared = Buffer.from(
  '<?xml version="1.0" encoding="windows-1251"?><gexf><graph><node id="\xe0"/></graph></gexf>',
  'latin1',
);

testReads([
  ['a given encoding', CYRILLIC, 'а-б', { encoding: 'windows-1251' }],
  ['a declared encoding', declared, 'а'],
]);

test('a guessed code page is reported', () => {
  expect(parse(CYRILLIC).report).toMatchObject({
    encoding: 'windows-1252',
    notes: [expect.stringMatching(/`encoding`/)],
  });
});

testRefusals([
  ['an empty file', '', undefined, /no vertices/],
  ['binary data', Uint8Array.of(1, 2, 0, 0, 32, 5), undefined, /not text/],
  ['a file that ends in zero bytes', `${'a b\n'.repeat(400)}b c\0\0\0\0`, 401, /control character/],
  [
    'a Git LFS pointer',
    'version https://git-lfs.github.com/spec/v1\noid sha256:1f\nsize 9\n',
    1,
    /git lfs pull/,
  ],
  ['the Trivial Graph Format', '1 a\n2 b\n#\n1 2\n', 1, /Trivial/],
]);

describe.each([
  ['parseGraph', async (bytes) => parseGraph(bytes, { name: 'a.gz' })],
  [
    'readGraph',
    (bytes) => {
      const path = join(temporaryFolder(), 'a.gz');
      writeFileSync(path, bytes);
      return readGraph(pathToFileURL(path));
    },
  ],
])('gzip through %s', (_, read) => {
  const packed = gzipSync('a b\nb c\n');

  test('is read, and errors name the file and line', async () => {
    expect(edgeText(await read(packed))).toBe('a-b b-c');
    await expect(read(gzipSync('a b\nc\n'))).rejects.toThrow(/a\.gz, line 2: /);
  });

  test('is read past zero padding', async () => {
    const padding = Buffer.alloc(512);
    const members = [packed, padding, gzipSync('c d\n'), padding];
    expect(edgeText(await read(Buffer.concat(members)))).toBe('a-b b-c c-d');
    await expect(read(Buffer.concat([...members, Buffer.from('d e\n')]))).rejects.toThrow(
      /damaged/,
    );
  });

  test('is refused early if it is all but empty', async () => {
    const lines = Buffer.concat(Array(190).fill(gzipSync(Buffer.alloc(10_000_000, '\n'))));
    await expect(read(lines)).rejects.toThrow(/more than 250 times as many.*unpack it first/);
  });

  test('is refused wherever it is cut', async () => {
    for (let length = 2; length < packed.length; length++) {
      await expect(read(packed.subarray(0, length))).rejects.toThrow(/damaged or cut short/);
    }
  });

  test('is refused if its checksum is wrong', async () => {
    const damaged = Buffer.from(packed);
    damaged[damaged.length - 6] ^= 1;
    await expect(read(damaged)).rejects.toThrow(/damaged/);
  });

  test('is refused early if it would unpack to 10 GB', async () => {
    const bomb = Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(10_000_000, '1 2\n'))));
    const before = process.memoryUsage().arrayBuffers;
    await expect(read(bomb)).rejects.toMatchObject({ code: 'TOO_LARGE' });
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(100e6);
  });

  test('is refused if its trailer states too much', async () => {
    const stream = gzipSync(Buffer.alloc(40_000_000, '1 2\n'));
    stream.writeUInt32LE(4e9, stream.length - 4);
    await expect(read(stream)).rejects.toThrow(/4000000000 bytes it states/);
  });
});

test('readGraph says why it cannot read', async () => {
  const folder = temporaryFolder();
  await expect(readGraph(join(folder, 'absent'))).rejects.toThrow(/absent: .*no such file/);
  await expect(readGraph(folder)).rejects.toThrow(/is a directory/);
  await expect(readGraph(3)).rejects.toMatchObject({ code: 'INVALID_FILE' });
});
