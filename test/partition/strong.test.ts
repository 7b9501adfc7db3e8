import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as gallery from '../../src/graph/gallery.js';
import { partition } from '../../src/index.js';
import { readGraph } from '../../src/node/index.js';
import { knownAnswers } from '../support/data.js';
import { anyGraphs, checkedPartition, sum } from './support.js';

const effort = 'strong';

test('the strong effort keeps every promise, and never cuts more than the normal one', () => {
  const settings = fc.record({
    shares: fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 12 }),
    imbalance: fc.constantFrom(0, 0.03, 1),
  });
  const property = fc.property(
    anyGraphs(400),
    settings,
    ({ graph, seed }, { shares, imbalance }) => {
      const options = { shares: shares.slice(0, graph.vertexCount), imbalance, seed };
      const { cut } = checkedPartition(graph, { ...options, effort });
      expect(cut).toBeLessThanOrEqual(partition(graph, options).cut);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  ['a mesh', gallery.triangulation(70, 60), {}],
  ['a mesh with no slack', gallery.triangulation(70, 60), { imbalance: 0 }],
  ['a power-law graph', gallery.powerLaw(3000), {}],
  ['a mesh in connected parts', gallery.triangulation(70, 60), { connected: true }],
])('it cuts less of %s', (_name, graph, given) => {
  const ratios = [1, 2, 3].map((seed) => {
    const options = { ...given, parts: 16, seed };
    return checkedPartition(graph, { ...options, effort }).cut / partition(graph, options).cut;
  });
  expect(Math.max(...ratios)).toBeLessThan(1);
  expect((ratios[0] + ratios[1] + ratios[2]) / 3).toBeLessThan(0.995);
});

test('it gives the same partition on any number of threads', () => {
  const graph = gallery.triangulation(120, 100);
  const alone = partition(graph, { parts: 32, effort });
  expect(partition(graph, { parts: 32, effort, threads: 3 })).toEqual(alone);
});

test.each([
  ['connected', gallery.roadLike(2000), ['bisect', 'refine', 'connect', 'improve']],
  [
    'disconnected',
    gallery.disjointUnion([gallery.grid(30), gallery.grid(20)]),
    ['connect', 'improve'],
  ],
])('progress on a %s graph rises through each phase, and can cancel', (_name, graph, phases) => {
  const options = { parts: 9, connected: true, effort };
  const events = [];
  const result = partition(graph, { ...options, onProgress: (event) => events.push(event) });
  const stages = events.map(({ phase, fraction }) => phases.indexOf(phase) + fraction);
  expect(stages).toEqual(stages.toSorted((a, b) => a - b));
  expect([...new Set(events.map(({ phase }) => phase))]).toEqual(phases);
  expect(events.at(-1)).toEqual({ phase: 'improve', fraction: 1 });
  const onProgress = ({ phase, fraction }) => {
    if (phase === 'improve' && fraction > 0.5) throw new Error('stop');
  };
  expect(() => partition(graph, { ...options, onProgress })).toThrow('stop');
  expect(partition(graph, options)).toEqual(result);
});

const measured = knownAnswers('graphs').filter(({ expected }) => expected.kahipCuts);

test.skipIf(measured.length === 0)(
  "real graphs' cuts are 2% below KaHIP's in the mean",
  { tags: 'slow' },
  async () => {
    const logRatios = [];
    for (const { path, expected } of measured) {
      const graph = await readGraph(path);
      for (const [parts, cut] of Object.entries(expected.kahipCuts)) {
        logRatios.push(Math.log(partition(graph, { parts: Number(parts), effort }).cut / cut));
      }
    }
    expect(Math.exp(sum(logRatios) / logRatios.length)).toBeLessThan(0.98);
  },
);
