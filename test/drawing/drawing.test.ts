import { inflateSync } from 'node:zlib';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { channels, colorByGroup, colorByValue } from '../../src/drawing/colors.js';
import { drawPng } from '../../src/drawing/png.js';
import { rasterize } from '../../src/drawing/raster.js';
import { drawSvg } from '../../src/drawing/svg.js';
import { fromEdges } from '../../src/graph/from-edges.js';
import { grid, path } from '../../src/graph/gallery.js';

/** An L, whose corner is at the lower left and whose upright joins two groups. */
const corner = { graph: path(3), x: [0, 0, 5], y: [5, 0, 0], coloring: colorByGroup([0, 1, 1]) };
const square = { width: 1000, height: 1000 };

function elementsOf(svg) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ name, ...attributes, text: '' }));
  parser.on('text', (text) => {
    if (elements.length > 0) elements.at(-1).text += text.trim();
  });
  parser.write(svg).close();
  return (name) => elements.filter((element) => element.name === name);
}

test('values are coloured by rank, and equal values alike', () => {
  const { shades, palette } = colorByValue([1e9, 3, -1e-9, 2, 2, 0]);
  expect(shades[3]).toBe(shades[4]);
  const ascending = [2, 5, 3, 1, 0].map((v) => shades[v]);
  for (let i = 1; i < 5; i++) expect(ascending[i] - ascending[i - 1]).toBeGreaterThan(8);
  expect(shades[0]).toBeLessThan(palette.length);
});

test('36 groups have different colours, and none has the colour of cut edges', () => {
  const { shades, palette, between } = colorByGroup(Array.from({ length: 300 }, (_, i) => i));
  expect(new Set(Array.from(shades, (shade) => palette[shade])).size).toBe(36);
  expect(shades).not.toContain(between);
});

test('edges and dots land on the right pixels in the right colours, with y up', () => {
  const { data } = rasterize(corner, square);
  const pixel = (x, y) => [...data.subarray(4 * (y * 1000 + x), 4 * (y * 1000 + x + 1))];
  const { palette, between } = corner.coloring;
  expect(pixel(24, 24)).toEqual([...channels(palette[0]), 255]);
  expect(pixel(976, 976)).toEqual([...channels(palette[1]), 255]);
  expect(pixel(24, 500).slice(0, 3)).toEqual(channels(palette[between]));
  expect(pixel(500, 976).slice(0, 3)).toEqual(channels(palette[1]));
  expect(pixel(500, 976)[3]).toBeGreaterThan(128);
  for (const [x, y] of [
    [500, 24],
    [976, 500],
    [500, 500],
    [500, 973],
  ])
    expect(pixel(x, y)[3]).toBe(0);
});

test('a PNG has its signature, its trimmed size and a row of pixels for each line', () => {
  const png = Buffer.from(drawPng({ ...corner, y: [1, 0, 0] }, { ...square, trim: true }));
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1000, 238]);
  const start = png.indexOf('IDAT') + 4;
  const rows = inflateSync(png.subarray(start, start + png.readUInt32BE(start - 8)));
  expect(rows.length).toBe(238 * (1 + 3 * 1000));
  const dot = 24 * 3001 + 1 + 3 * 24;
  expect([...rows.subarray(dot, dot + 3)]).toEqual(channels(corner.coloring.palette[0]));
  expect([...rows.subarray(1, 4)]).toEqual([255, 255, 255]);
});

test('an SVG has every edge once', () => {
  const graph = grid(120, 100);
  const x = Array.from({ length: graph.vertexCount }, (_, v) => v % 120);
  const y = x.map((_, v) => Math.floor(v / 120));
  const paths = elementsOf(
    drawSvg({ graph, x, y, coloring: colorByGroup(x.map(() => 0)) }, square),
  )('path');
  const strokes = paths.flatMap(({ d }) => d.split('M').slice(1));
  expect([strokes.length, new Set(strokes).size]).toEqual([graph.edgeCount, graph.edgeCount]);
});

test('labels stay text, whatever they hold', () => {
  const labels = ['<script>a()</script>', 'R&D "]]>" 東京', 'a\u0000\ud800b'];
  const graph = fromEdges([labels.slice(0, 2), labels.slice(1)]);
  const find = elementsOf(drawSvg({ ...corner, graph }, square));
  const expected = [labels[0], labels[1], 'a\ufffd\ufffdb'];
  expect(find('script')).toEqual([]);
  expect(find('title').map(({ text }) => text)).toEqual(expected);
  expect(find('text').map(({ text }) => text)).toEqual(expected);
});

test('a long label at the border turns inward', () => {
  const graph = { ...corner.graph, labels: ['a', 'b', 'a rather long name'] };
  const find = elementsOf(drawSvg({ ...corner, graph }, square));
  expect(Number(find('text')[2].x)).toBeLessThan(Number(find('circle')[2].cx));
});

test.each([[[0, 0, 0]], [[0, 1, 2]]])('a drawing with no height is still drawn: x = %j', (x) => {
  const flat = { ...corner, x, y: [0, 0, 0] };
  const frame = { width: 200, height: 200, trim: true };
  expect(drawSvg(flat, frame)).not.toMatch(/NaN|Infinity/);
  expect(rasterize(flat, frame).data).toContain(255);
});
