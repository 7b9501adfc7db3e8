import Graphology from 'graphology';
import { expect, test } from 'vitest';
import { fromGraphology, fromNodeLink } from '../../src/index.js';
import { edgeText } from '../support/edges.js';

function build(options, edges) {
  const graph = new Graphology(options);
  for (const node of ['c', 'a', 'b', 'alone']) graph.addNode(node, { id: 7 });
  for (const [method, ...rest] of edges) graph[method](...rest);
  return graph;
}

test.each([
  [
    'undirected',
    [
      ['addEdge', 'a', 'b', { weight: 2 }],
      ['addEdge', 'b', 'a', { weight: 3 }],
    ],
    'a-b:5 alone c',
  ],
  [
    'directed',
    [
      ['addEdge', 'a', 'b', { weight: 2 }],
      ['addEdge', 'b', 'a', { weight: 3 }],
    ],
    'a-b:3 alone c',
  ],
  [
    'mixed',
    [
      ['addDirectedEdge', 'a', 'b', { Value: 2 }],
      ['addDirectedEdge', 'b', 'a', { Value: 3 }],
      ['addUndirectedEdge', 'a', 'b', { Value: 4 }],
      ['addUndirectedEdge', 'c', 'b'],
      ['addDirectedEdge', 'c', 'c'],
    ],
    'a-b:7 alone b-c',
  ],
])('a %s graphology graph and its export mean the same', (type, edges, expected) => {
  const graph = build({ type, multi: true }, edges);
  expect(edgeText(fromGraphology(graph))).toBe(expected);
  expect(fromGraphology(graph).labels).toEqual(graph.nodes());
  expect(fromNodeLink(graph.export())).toEqual(fromGraphology(graph));
});

test('a weight is given by name or by function', () => {
  const graph = build({}, [['addEdge', 'a', 'b', { weight: 2, length: 4 }]]);
  expect(edgeText(fromGraphology(graph, { weight: 'length' }))).toMatch('a-b:4');
  expect(edgeText(fromGraphology(graph, { weight: (_, { length }) => 1 / length }))).toMatch(
    'a-b:0.25',
  );
  expect(() => fromGraphology(graph, { weight: 'lenght' })).toThrow(/"lenght".*"weight", "length"/);
  expect(() => fromGraphology(graph, { weight: () => undefined })).toThrow(/"a" to "b"/);
  expect(() => fromGraphology(graph.export())).toThrow(/fromNodeLink/);
});

const [a, b] = [{ name: 'a' }, { name: 'b' }];

test.each([
  [
    'd3 by id',
    { nodes: [{ id: 'a' }, { id: 'b' }], links: [{ source: 'b', target: 'a', value: 2 }] },
    'a-b:2',
  ],
  ['d3 by index', { nodes: [a, b], links: [{ source: 0, target: 1 }] }, 'a-b'],
  [
    'd3 by index, with names that repeat',
    { nodes: [a, a], links: [{ source: 0, target: 1 }] },
    '0-1',
  ],
  ['d3 after a simulation', { nodes: [a, b], links: [{ source: a, target: b, index: 0 }] }, 'a-b'],
  [
    'numeric ids',
    { nodes: [{ id: 2 }, { id: 1 }, { id: 0 }], links: [{ source: 0, target: 1 }] },
    '0-1 2',
  ],
  [
    'tuples',
    { nodes: [{ id: [0, 0] }, { id: [0, 1] }], edges: [{ source: [0, 0], target: [0, 1] }] },
    '(0, 0)-(0, 1)',
  ],
  [
    'undirected repeats',
    {
      directed: false,
      links: [
        { source: 1, target: 2 },
        { source: 2, target: 1 },
      ],
    },
    '1-2:2',
  ],
  [
    'unstated direction',
    {
      links: [
        { source: 1, target: 2 },
        { source: 2, target: 1 },
      ],
    },
    '1-2',
  ],
  [
    'Cytoscape',
    {
      elements: {
        nodes: [{ data: { id: 'a' } }, { data: { id: 'b' } }],
        edges: [{ data: { source: 'a', target: 'b', weight: '3' } }],
      },
    },
    'a-b:3',
  ],
  [
    "Cytoscape's flat list",
    [{ data: { source: 'a', target: 'b' } }, { data: { id: 'a' } }, { data: { id: 'b' } }],
    'a-b',
  ],
  [
    'any letter case',
    { Nodes: [{ ID: 'a' }, { ID: 'b' }], Edges: [{ From: 'a', To: 'b', WEIGHT: 2 }] },
    'a-b:2',
  ],
])('node-link data: %s', (_, data, expected) => {
  expect(edgeText(fromNodeLink(data))).toBe(expected);
});

test.each([
  [
    { nodes: [{ id: 'a' }], links: [{ source: 'a', target: 'z' }] },
    /node "z", which is not listed/,
  ],
  [{ nodes: [a, b], links: [{ source: 0, target: 2 }] }, /node 2, which is not listed/],
  [{ nodes: [{ id: 1 }, { id: 1 }], links: [] }, /Two nodes have the id 1/],
  [{ nodes: [a], adjacency: [[]] }, /links or edges.*"adjacency"/],
  [{ links: [{ source: 'a' }] }, /target of edge 0/],
  [{ links: [{ source: 'a', target: 'b', weight: true }] }, /weight true/],
])('node-link data %j is refused', (data, message) => {
  expect(() => fromNodeLink(data)).toThrow(message);
});
