import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cluster, fromPoints } from '../../src/index.js';
import { readPoints } from '../../src/node/index.js';
import { runCli, temporaryFolder } from '../support/cli.js';

/** Forty points along an arc, shuffled. Point `p7` is the eighth along it. */
const arc = [
  'name,x,y,label',
  ...Array.from({ length: 40 }, (_, i) => (17 * i) % 40).map(
    (t) => `p${t},${Math.cos(t / 20)},${Math.sin(t / 20)},${100 * (t % 2)}`,
  ),
].join('\n');

test('order seriates the rows, and the summary names the columns', () => {
  const { stdout, stderr } = runCli(['order', '-', '--points', '--neighbors', '4', '-o', '-'], {
    input: arc,
  });
  const places = [...stdout.matchAll(/^p(\d+)/gm)].map(([, t]) => Number(t));
  expect(places[0] === 0 ? places : places.reverse()).toEqual([...Array(40).keys()]);
  expect(stderr).toMatch(/columns +"x", "y"\nleft out +"name" \(names\), "label" \(classes\)/);
});

test('cluster agrees with the library, and layout draws dots alone', async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'arc.csv'), arc);
  const flags = [
    'arc.csv',
    '--points',
    '--metric',
    'cosine',
    '--columns',
    '2-3',
    '--clusters',
    '3',
  ];
  const { points } = await readPoints(join(cwd, 'arc.csv'));
  const { cut } = cluster(fromPoints(points, { metric: 'cosine' }), { clusters: 3 });
  expect(JSON.parse(runCli(['cluster', ...flags, '--json'], { cwd }).stdout)).toMatchObject({
    cut,
    input: { columns: ['x', 'y'], metric: 'cosine' },
  });
  runCli(['layout', ...flags, '-o', 'arc.svg'], { cwd });
  const picture = readFileSync(join(cwd, 'arc.svg'), 'utf8');
  const fills = [...picture.matchAll(/<circle.*?fill="(.*?)"/g)].map(([, fill]) => fill);
  expect([fills.length, new Set(fills).size, picture.includes('<path')]).toEqual([40, 3, false]);
});

test.each([
  [['--metric', 'cosine'], /--metric needs --points/],
  [['--points', '--weight', 'x'], /--weight does not go with --points/],
  [['--points', '--columns', '3-2'], /"3-2"/],
])('%j is bad usage', (flags, message) => {
  const { status, stderr } = runCli(['-', ...flags], { input: arc });
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("a mesh's largest component is solved with its own areas", () => {
  const strip = Array.from(
    { length: 41 },
    (_, i) => `v ${i / 4} 0 0\nv ${i / 4} 0.25 0\n${i ? 'f -4 -2 -1 -3\n' : ''}`,
  );
  const input = `v 0 0 5\nv 3 0 5\nv 0 3 5\nf 1 2 3\n${strip.join('')}`;
  const { value, masses } = JSON.parse(
    runCli(['-', '--largest-component', '--json'], { input }).stdout,
  );
  expect([value / (Math.PI / 10) ** 2, masses]).toEqual([expect.closeTo(1, 2), 'areas']);
});

const spot = join(process.env.FIEDLER_DATA ?? '', 'meshes', 'spot.obj.gz');
if (!existsSync(spot))
  console.warn('Skipping a real mesh: FIEDLER_DATA has no meshes/spot.obj.gz.');

test.runIf(existsSync(spot))('spot has the values that SciPy finds', () => {
  const { values } = JSON.parse(runCli([spot, '--count', '5', '--json']).stdout);
  expect(values).toEqual(
    [1.42938, 4.95841, 7.0392, 8.28522, 10.9373].map((v) => expect.closeTo(v, 2)),
  );
});
