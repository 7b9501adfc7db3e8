import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseGraph } from '../../src/io/index.js';
import { readGraph } from '../../src/node/index.js';
import { openLargeXml } from '../../src/node/large-xml.js';
import { runCli, temporaryFolder } from '../support/cli.js';

function saved(content): string {
  const path = join(temporaryFolder(), 'large');
  writeFileSync(path, content);
  return path;
}

function largeGraphml(last: string): string {
  const padding = ' '.repeat(2000);
  const parts = Array.from(
    { length: 4200 },
    (_, v) =>
      `<edge source="é${v}" target="é${v + 1}" weight="${v + 1}"/>${padding}<node id="é${v}"/>\n`,
  );
  return `<graphml><graph>\n${parts.join('')}${last}</graph></graphml>`;
}

test('a large XML file is read in pieces, with the same result', async () => {
  const text = largeGraphml('<node id="é4200"/>');
  const path = saved(text);
  expect(openLargeXml(path, {}).bytes.length).toBeLessThan(100_000);
  expect(await readGraph(path)).toEqual(parseGraph(text));
  expect(await readGraph(saved(Buffer.from(text, 'latin1')))).toEqual(parseGraph(text));
  await expect(readGraph(saved(largeGraphml('<node/>')))).rejects.toThrow(/large, line 4202: /);
});

test('JSON and DOT past their limits are refused before they are parsed', () => {
  expect(() => parseGraph(Buffer.alloc(33e6, ','), { format: 'json' })).toThrow(/32000000 values/);
  expect(() => parseGraph(Buffer.alloc(26e6, 'a '), { format: 'dot' })).toThrow(
    /limit is 25000000/,
  );
});

test.each([
  ['%%MatrixMarket matrix coordinate pattern symmetric\n100000000 100000000 1\n2 1\n', 2],
  ['p edge 100000000 1\ne 1 2\n', 1],
  ['*Vertices 100000000\n*Edges\n1 2\n', 1],
])('a size that the solver would refuse is refused at the header of %j', (input, line) => {
  expect(runCli(['-'], { input })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(`line ${line}: A graph of 100000000 vertices`),
  });
});
