import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FiedlerError, fromCsr, fromEdges, fromMatrix } from '../../src/index.js';
import { edgeText, expectValidGraph, thrownBy } from '../support/edges.js';

const COMBINE = { max: Math.max, sum: (a, b) => a + b, mean: (a, b) => (a + b) / 2 };

function toDense({ vertexCount, offsets, neighbors, weights }) {
  return Array.from({ length: vertexCount }, (_, u) => {
    const row = Array(vertexCount).fill(0);
    for (let i = offsets[u]; i < offsets[u + 1]; i++) row[neighbors[i]] = weights?.[i] ?? 1;
    return row;
  });
}

test('every builder agrees with sums in a dense matrix, for short rows and long', () => {
  const cases = fc.constantFrom(2, 7, 90).chain((size) => {
    const vertex = fc.oneof(fc.nat(size - 1), fc.constant(size - 1));
    const entry = fc.tuple(vertex, vertex, fc.constantFrom(0, 1, 1, 0.5, 3));
    return fc.record({
      size: fc.constant(size),
      entries: fc.array(entry, { maxLength: 400, size: 'max' }),
      weighted: fc.boolean(),
      mirrored: fc.boolean(),
      symmetrize: fc.constantFrom(undefined, 'max', 'sum', 'mean'),
    });
  });
  const agrees = ({ size, entries: given, weighted, mirrored, symmetrize }) => {
    const entries = mirrored ? [...given, ...given.map(([u, v, w]) => [v, u, w])] : given;
    const sums = Array.from({ length: size }, () => Array(size).fill(0));
    for (const [u, v, weight] of entries) sums[u][v] += weighted ? weight : 1;
    const expected = (rule) =>
      sums.map((row, u) => row.map((sum, v) => (u === v ? 0 : COMBINE[rule](sum, sums[v][u]))));
    const [source, target, weight] = [0, 1, 2].map((k) => entries.map((entry) => entry[k]));
    const graph = fromEdges(
      { vertexCount: size, source, target, ...(weighted && { weight }) },
      { symmetrize },
    );
    expectValidGraph(graph);
    expect(toDense(graph)).toEqual(expected(symmetrize ?? 'sum'));
    expect(toDense(fromMatrix(sums, { symmetrize }))).toEqual(expected(symmetrize ?? 'max'));
    expect(fromCsr(graph)).toEqual(graph);
  };
  fc.assert(fc.property(cases, agrees), { seed: 1, numRuns: 150 });
});

describe('fromEdges', () => {
  test('labels are numbered as they appear, and any text is a label', () => {
    const graph = fromEdges([
      ['b', '__proto__'],
      ['__proto__', 'constructor', 2.5],
    ]);
    expect(graph.labels).toEqual(['b', '__proto__', 'constructor']);
    expect(edgeText(graph)).toBe('__proto__-b __proto__-constructor:2.5');
    expect(structuredClone(graph)).toEqual(graph);
  });

  test('numbers alone are indices', () => {
    expect(
      edgeText(
        fromEdges([
          [0, 3],
          [3, 0],
          [1, 1],
        ]),
      ),
    ).toBe('0-3:2 1 2');
    expect(edgeText(fromEdges({ source: new Uint8Array([2]), target: [0] }))).toBe('0-2 1');
  });

  test('weights can be made absolute, or ignored', () => {
    const edges = [
      [0, 1, -2],
      [1, 2, 3],
      [1, 2, 3],
    ];
    expect(edgeText(fromEdges(edges, { absolute: true }))).toBe('0-1:2 1-2:6');
    expect(edgeText(fromEdges(edges, { unweighted: true }))).toBe('0-1 1-2');
  });

  test("the caller's arrays are neither changed nor kept", () => {
    const edges = {
      source: new Int32Array([2, 1]),
      target: new Int32Array([0, 0]),
      weight: new Float64Array([2, 3]),
    };
    const before = structuredClone(edges);
    const graph = fromEdges(edges);
    expect(edges).toEqual(before);
    for (const array of Object.values(edges)) array.fill(1);
    expect(edgeText(graph)).toBe('0-1:3 0-2:2');
  });
});

test('a matrix with no positive entry off its diagonal is a Laplacian', () => {
  expect(
    edgeText(
      fromMatrix([
        [2, -2, 0],
        [-2, 3, -1],
        [0, -1, 1],
      ]),
    ),
  ).toBe('0-1:2 1-2');
  const laplacian = { offsets: [0, 2, 4], neighbors: [1, 0, 0, 1], weights: [-4, 4, -4, 4] };
  expect(edgeText(fromCsr(laplacian))).toBe('0-1:4');
});

test("a matrix's stored zero is no edge, even when weights are ignored", () => {
  const matrix = { offsets: [0, 2, 2, 2], neighbors: [1, 2], weights: [0, 5] };
  expect(edgeText(fromCsr(matrix, { unweighted: true }))).toBe('0-2 1');
});

test.each([
  [() => fromEdges([['a', 'b', -1]]), /"a" to "b" has the weight -1.*absolute.*unweighted/],
  [() => fromEdges([[0, 1, NaN]]), /0 to 1 has the weight NaN/],
  [() => fromEdges([[0, 1, Infinity]]), /weight Infinity/],
  [() => fromEdges([[0, 1, '2']]), /weight "2"/],
  [
    () =>
      fromEdges([
        [0, 1, 1e308],
        [0, 1, 1e308],
      ]),
    /add up to more than/,
  ],
  [
    () =>
      fromEdges([
        [0, 1, 6e307],
        [2, 3, 6e307],
      ]),
    /add up to more than/,
  ],
  [() => fromEdges([[0, 1.5]]), /end 1.5.*strings/],
  [() => fromEdges([[0, 1e12]]), /end 1000000000000.*strings/],
  [() => fromEdges([[0, null]]), /ends of edge 0.*null/],
  [() => fromEdges([[0, 1], 'ab']), /Edge 1 must be/],
  [() => fromEdges(undefined), /they are undefined/],
  [() => fromEdges({ source: [0], target: [1], weights: [2] }), /Unknown field "weights"/],
  [() => fromEdges({ source: [0, 1], target: [1] }), /target must be an array of length 2/],
  [
    () => fromEdges({ vertexCount: 2, source: [0], target: [2] }),
    /target\[0\].*0 to 1, but it is 2/,
  ],
  [() => fromEdges({ vertexCount: 3e9, source: [], target: [] }), /3000000000 vertices/],
  [() => fromEdges([[0, 1]], { directed: true }), /Unknown option "directed"/],
  [() => fromCsr({ offsets: [0, 2, 1], neighbors: [1] }), /must not fall/],
  [() => fromCsr({ offsets: [0, 1, 2], neighbors: [1, 2] }), /neighbors\[1\]/],
  [() => fromCsr({ offsets: [1, 1], neighbors: [0] }), /offsets\[0\]/],
  [() => fromMatrix([[0, 1], [1]]), /matrix\[1\] must be an array of length 2/],
  [
    () =>
      fromMatrix([
        [0, 1],
        [-1, 0],
      ]),
    /1 to 0 has the weight -1/,
  ],
])('bad input %# is refused with %s', (call, message) => {
  const error = thrownBy(call);
  expect(error).toBeInstanceOf(FiedlerError);
  expect(error.message).toMatch(message);
});
