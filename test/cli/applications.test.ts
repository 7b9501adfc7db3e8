import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, temporaryFolder } from '../support/cli.js';

const PATH = 'c d\na b\nd e\nb c\n';
const TWO_TRIANGLES = 'a b\nb c\nc a\nc d\nd e\ne f\nf d\n';

function draw(name, words, input) {
  const file = join(temporaryFolder(), name);
  const { status, stderr } = runCli(['layout', ...words, '--output', file], { input });
  expect([status, stderr]).toEqual([0, '']);
  return readFileSync(file);
}

const dotColors = (svg) =>
  Array.from(String(svg).matchAll(/<circle [^>]*fill="(.*?)"/g), ([, fill]) => fill);

test('order lists the vertices in their new order, and reports both profiles', () => {
  const { stdout } = runCli(['order', '-', '--output', '-'], { input: PATH });
  expect(stdout).toBe('vertex,position\na,0\nb,1\nc,2\nd,3\ne,4\n');
  expect(JSON.parse(runCli(['order', '-', '--json'], { input: PATH }).stdout)).toMatchObject({
    before: { bandwidth: 3, envelope: 7 },
    after: { bandwidth: 1, envelope: 4 },
  });
});

test('cluster writes labelled rows, and reports sizes and cuts', () => {
  const { stdout } = runCli(['cluster', '-', '--output', '-'], { input: TWO_TRIANGLES });
  expect(stdout).toBe('vertex,cluster\na,0\nb,0\nc,0\nd,1\ne,1\nf,1\n');
  const summary = runCli(['cluster', '--gallery', 'cliques:3x5', '-k', '3', '--json']).stdout;
  expect(JSON.parse(summary)).toMatchObject({ clusters: 3, sizes: [5, 5, 5], cut: 3 });
});

test('layout writes a column for each axis, unspread', () => {
  const words = ['--gallery', 'cycle:12', '--dimensions', '4', '--parts', '2'];
  const rows = JSON.parse(draw('places.json', words));
  expect(Object.keys(rows[0])).toEqual(['vertex', 'x', 'y', 'z', 'axis4', 'part']);
  const radii = rows.map(({ x, y }) => Math.hypot(x, y));
  for (const radius of radii) expect(radius).toBeCloseTo(radii[0], 10);
});

test('a picture is labelled, and coloured by the vector, the parts or the clusters', () => {
  const plain = draw('a.svg', ['-'], TWO_TRIANGLES);
  expect(String(plain)).toContain('>f</text>');
  expect(new Set(dotColors(plain)).size).toBeGreaterThanOrEqual(4);
  for (const flag of ['--parts', '--clusters']) {
    const colors = dotColors(draw('a.SVG', ['-', flag, '2'], TWO_TRIANGLES));
    expect(colors.map((color) => colors.indexOf(color))).toEqual([0, 0, 0, 3, 3, 3]);
  }
});

test('a PNG has the size asked for', () => {
  const png = draw('a.png', ['--gallery', 'mesh:40x30', '--size', '300']);
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(Math.max(png.readUInt32BE(16), png.readUInt32BE(20))).toBe(300);
});

test.each([
  ['layout --output a.jpg', /\.svg or \.png, not \.jpg/],
  ['layout --output a.svg --dimensions 3', /2 dimensions, not 3/],
  ['layout --output a.png --size 1e6', /--size must be an integer from 64/],
  ['layout --output a.csv --size 500', /--size needs/],
  ['layout --output a.svg --parts 2 --clusters 2', /not both/],
  ['layout --output a.csv --dimensions 0', /--dimensions must be/],
  ['cluster --output a.csv -k 6', /--clusters must be at most the number of vertices, 5/],
])('%s is bad usage, and writes nothing', (line, message) => {
  const words = line.split(' ');
  const cwd = temporaryFolder();
  const { status, stderr } = runCli([...words, '--gallery', 'path:5'], { cwd });
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
  expect(existsSync(join(cwd, words[2]))).toBe(false);
});
