import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packExactly } from '../../src/applications/partition/packing.js';
import { grid, path, powerLaw, randomTree, triangulation } from '../../src/graph/gallery.js';
import { fromEdges, partition } from '../../src/index.js';
import { createRandom } from '../../src/random.js';
import { thrownBy } from '../support/edges.js';
import { anyGraphs, checkedPartition, sum, WEIGHINGS } from './support.js';

function canPack(weights: number[], rooms: number[]): boolean {
  if (weights.length === 0) return true;
  const [first, ...rest] = weights;
  return rooms.some((room, part) => first <= room && canPack(rest, rooms.with(part, room - first)));
}

function expectWorkingAdvice(error, graph, options): void {
  expect(error.code).toBe('CANNOT_BALANCE');
  const imbalance = Number(/imbalance to ([\d.]+),/.exec(error.message)[1]);
  checkedPartition(graph, { ...options, imbalance });
}

const smallPackings = fc.record({
  vertexWeights: fc.array(fc.nat(30), { minLength: 4, maxLength: 10, size: 'max' }),
  parts: fc.integer({ min: 2, max: 4 }),
  imbalance: fc.constantFrom(0, 0.03, 0.1),
  refine: fc.boolean(),
});

test('a small graph is refused exactly when no balanced partition exists', () => {
  const outcomes = { balanced: 0, refused: 0 };
  const property = fc.property(smallPackings, (options) => {
    const { vertexWeights, parts, imbalance } = options;
    const graph = randomTree(vertexWeights.length);
    const limit = (1 + imbalance) * Math.ceil(sum(vertexWeights) / parts);
    if (canPack(vertexWeights, Array(parts).fill(Math.floor(limit)))) {
      checkedPartition(graph, options);
      outcomes.balanced++;
    } else {
      const error = thrownBy(() => partition(graph, options));
      expect(error.message).toMatch(/impossible/);
      expectWorkingAdvice(error, graph, options);
      outcomes.refused++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
  expect(Math.min(outcomes.balanced, outcomes.refused)).toBeGreaterThan(100);
});

test('the exact search agrees with trying everything', () => {
  const property = fc.property(
    smallPackings,
    fc.nat(3),
    ({ vertexWeights, parts, imbalance }, step) => {
      const descending = vertexWeights.map((weight) => weight + 1).sort((a, b) => b - a);
      const limit = Math.ceil(((1 + imbalance) * sum(descending)) / parts);
      const limits = Float64Array.from(
        { length: parts },
        (_, part) => limit + (part % 3 ? step : -step),
      );
      const packed = packExactly({ weights: Float64Array.from(descending), limits });
      expect(packed !== 'impossible').toBe(canPack(descending, [...limits]));
    },
  );
  fc.assert(property, { seed: 2, numRuns: 600 });
});

test('any vertex weights and shares give a balanced partition or advice that works', () => {
  const weighings = [...Object.values(WEIGHINGS).slice(1), (random) => Number(random() < 0.1)];
  const settings = fc.record({
    parts: fc.integer({ min: 2, max: 20 }),
    imbalance: fc.constantFrom(0, 0.03),
    refine: fc.boolean(),
    spread: fc.constantFrom(1, 4, 100),
  });
  const property = fc.property(
    anyGraphs(400),
    fc.constantFrom(...weighings),
    settings,
    (...values) => {
      const [{ graph, seed }, weigh, { spread, parts, ...given }] = values;
      const random = createRandom(seed);
      const vertexWeights = Array.from({ length: graph.vertexCount }, () => weigh(random));
      const length = Math.min(parts, graph.vertexCount);
      const shares = Array.from({ length }, () => Math.ceil(spread ** random()));
      const options = { ...given, shares, vertexWeights };
      try {
        checkedPartition(graph, options);
      } catch (error) {
        if (error.code !== 'CANNOT_BALANCE') throw error;
        expectWorkingAdvice(error, graph, options);
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 150 });
});

test.each([
  ['from 1 to 100', (v) => 1 + ((v * v) % 100), 0],
  ['that are heavy in one corner', (v) => (v < 16 ? 1000 : 1), 0.03],
  ['that are mostly 0', (v) => Number(v % 50 === 0), 0],
  ['that are halves', (v) => 0.5 + (v % 2), 0],
])('weights %s are balanced at little cost', (_name, weigh, imbalance) => {
  const graph = triangulation(80, 60);
  const vertexWeights = Array.from({ length: graph.vertexCount }, (_, v) => weigh(v));
  const { cut } = checkedPartition(graph, { parts: 16, imbalance, vertexWeights });
  expect(cut).toBeLessThan(1.5 * partition(graph, { parts: 16 }).cut);
});

test("the graph's own vertex weights are balanced, unless the option replaces them", () => {
  const graph = { ...path(6), vertexWeights: Float64Array.of(5, 1, 1, 1, 1, 1) };
  const sizeOfFirst = ({ assignment }) =>
    assignment.filter((part) => part === assignment[0]).length;
  expect(sizeOfFirst(checkedPartition(graph, {}))).toBe(1);
  expect(sizeOfFirst(checkedPartition(graph, { vertexWeights: Array(6).fill(1) }))).toBe(3);
});

test('degrees of a power-law graph can be balanced exactly', () => {
  const graph = powerLaw(3000);
  const vertexWeights = graph.offsets.slice(1).map((end, v) => end - graph.offsets[v]);
  checkedPartition(graph, { parts: 32, imbalance: 0, vertexWeights });
});

test.each([0, 1e-300, 1e-6, 1e200])(
  'vertices that all weigh %d are shared out evenly',
  (weight) => {
    const vertexWeights = Array(1600).fill(weight);
    const { assignment } = checkedPartition(grid(40), { parts: 4, vertexWeights });
    for (let part = 0; part < 4; part++) {
      expect(assignment.filter((own) => own === part).length).toBeLessThanOrEqual(412);
    }
  },
);

test('a vertex that is too heavy is named', () => {
  const graph = fromEdges([
    ['a', 'b'],
    ['b', 'c'],
  ]);
  expect(() => partition(graph, { vertexWeights: [1, 10, 1] })).toThrow(
    /at most 6, but that is impossible, since vertex "b" weighs 10; raise the option imbalance to 0.667,/,
  );
});

test('too many heavy vertices are proved impossible, however large the graph', () => {
  const vertexWeights = Array(1000).fill(1000);
  expect(() => partition(path(1000), { parts: 64, imbalance: 0, vertexWeights })).toThrow(
    /impossible/,
  );
});

test('a search that gives up does not claim that balance is impossible', () => {
  // Even weights cannot fill two parts of odd size, which the search has no short way to see.
  const vertexWeights = Array.from({ length: 60 }, (_, v) => 2 * (1000 + v * v));
  if (sum(vertexWeights) % 4 === 0) vertexWeights[0] += 2;
  const options = { imbalance: 0, vertexWeights };
  const error = thrownBy(() => partition(path(60), options));
  expect(error.message).toMatch(/no way .* was found/);
  expectWorkingAdvice(error, path(60), options);
});

test.each([true, false])('shares divide a path exactly, with refine: %s', (refine) => {
  for (const shares of [
    [5, 1, 1, 3],
    [0.5, 0.1, 0.1, 0.3],
    [5e307, 1e307, 1e307, 3e307],
  ]) {
    const { partWeights, cut, balance } = partition(path(1000), { shares, imbalance: 0, refine });
    expect([...partWeights]).toEqual([500, 100, 100, 300]);
    expect(cut).toBeLessThanOrEqual(4);
    expect(balance).toBeCloseTo(1, 12);
  }
});

test('equal shares are the same as that many parts', () => {
  const graph = triangulation(40, 30);
  expect(partition(graph, { shares: [3, 3, 3, 3, 3] })).toEqual(partition(graph, { parts: 5 }));
});

test('a tiny share gets the one vertex that fits it, or an error if there is none', () => {
  const options = { shares: [100, 1, 100], imbalance: 0.5, vertexWeights: [9, 9, 1, 9, 9] };
  expect(checkedPartition(path(5), options).assignment[2]).toBe(1);
  options.vertexWeights[2] = 9;
  const error = thrownBy(() => partition(path(5), options));
  expect(error.message).toMatch(/from 1 to 34, but that is impossible, .* part 1;/);
  expectWorkingAdvice(error, path(5), options);
});
