import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasPythonModule, PYTHON, run } from '../../bench/support/programs.js';
import { readGraph } from '../../src/node/index.js';
import { runCli, temporaryFolder } from '../support/cli.js';
import { edgeText } from '../support/edges.js';

/** With vertex weights, edge weights and an isolated vertex. */
const METIS = '5 4 011\n1 2 3 3 1\n2 1 3 3 2\n1 1 1 2 2 5 7\n1\n3 3 7\n';
const EDGES = '1-2:3 1-3 2-3:2 3-5:7';

function convert(input, file, ...flags) {
  const path = join(temporaryFolder(), file);
  const { status, stderr } = runCli(['convert', '-', path, ...flags], { input });
  expect(status, stderr).toBe(0);
  return { path, stderr };
}

function installed(present: boolean, name: string): boolean {
  if (!present) console.warn(`Skipping tests against ${name}, which is not installed.`);
  return present;
}

const python = (script, ...values) => run(PYTHON, ['-c', script, ...values]);

test.each([
  ['a.mtx', [], `${EDGES} 4`],
  ['a.mtx.gz', ['--to', 'laplacian'], `${EDGES} 4`],
  ['a.graph', [], `${EDGES} 4`],
  ['a.edges', [], EDGES],
  ['a.csv', [], EDGES],
  ['a.tsv', [], EDGES],
])('%s %j reads back the same', async (file, flags, edges) => {
  expect(edgeText(await readGraph(convert(METIS, file, ...flags).path), 1)).toBe(edges);
});

test.each(['a.edges', 'a.csv', 'a.tsv'])('awkward labels and weights survive %s', async (file) => {
  const names = ['#a', 'b c', 'd,e', 'f"g', '(h', '{i', '%j', 'k\nl', 'm;n', '007'];
  const links = names
    .slice(1)
    .map((target, k) => ({ source: names[k], target, weight: 1 / (k + 3) }));
  const graph = await readGraph(convert(JSON.stringify({ links }), file).path);
  expect(graph.labels).toEqual(names);
  expect([...new Set(graph.weights)]).toEqual(links.map((link) => link.weight));
});

test('what a format cannot hold is a warning or an error', () => {
  expect(convert(METIS, 'a.edges').stderr).toMatch(/vertex weights.*1 isolated vertex/s);
  expect(convert('b a', 'a.mtx').stderr).toMatch('--to labels');
  expect(runCli(['convert', '-', '--to', 'labels'], { input: 'b a' }).stdout).toBe(
    'vertex,number\nb,1\na,2\n',
  );
  expect(runCli(['convert', '-', '--to', 'metis'], { input: 'a b 0.25' })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/0\.25.*--scale/),
  });
  expect(readFileSync(convert('a b 0.25', 'a.graph', '--scale', '100').path, 'utf8')).toBe(
    '2 1 001\n2 25\n1 25\n',
  );
  expect(runCli(['convert', '-', 'a.png']).status).toBe(2);
});

test.runIf(installed(!spawnSync('gpmetis').error, 'gpmetis'))('gpmetis reads what we write', () => {
  for (const input of [METIS, 'a b\nb c\nc d\n']) {
    const { path } = convert(input, 'a.graph');
    expect(run('graphchk', [path])).toMatch('The format of the graph is correct');
    expect(run('gpmetis', [path, '2'])).toMatch(/#Vertices: [45], #Edges: [34]/);
  }
});

test.runIf(installed(hasPythonModule('scipy'), 'SciPy'))('SciPy reads what we write', () => {
  const script =
    'import sys, scipy.io; print([scipy.io.mmread(path).toarray()[2].tolist() for path in sys.argv[1:]])';
  const files = [[], ['--to', 'laplacian'], ['--unweighted']].map(
    (flags) => convert(METIS, 'a.mtx', ...flags).path,
  );
  expect(JSON.parse(python(script, ...files))).toEqual([
    [1, 2, 0, 0, 7],
    [-1, -2, 10, 0, -7],
    [1, 1, 0, 0, 1],
  ]);
});

const WRITE_WITH_NETWORKX = `
import json, os, sys, networkx as nx, numpy, scipy.io
os.chdir(sys.argv[1])
graph = nx.Graph()
graph.add_weighted_edges_from([('1', '2', 3), ('1', '3', 1), ('2', '3', 2), ('3', '4', 0.1)])
for name in 'edgelist weighted_edgelist gml graphml gexf pajek'.split():
    getattr(nx, 'write_' + name)(graph, name)
json.dump(nx.node_link_data(graph), open('node_link', 'w'))
json.dump(nx.cytoscape_data(graph), open('cytoscape', 'w'))
numpy.savetxt('dense', nx.to_numpy_array(graph))
scipy.io.mmwrite('array', nx.to_numpy_array(graph))
scipy.io.mmwrite('laplacian', nx.laplacian_matrix(graph))
`;

test.runIf(installed(hasPythonModule('networkx, scipy'), 'NetworkX'))(
  'we read what NetworkX, NumPy and SciPy write',
  async () => {
    const folder = temporaryFolder();
    python(WRITE_WITH_NETWORKX, folder);
    expect(readdirSync(folder)).toHaveLength(11);
    for (const file of readdirSync(folder)) {
      expect(edgeText(await readGraph(join(folder, file)), 1), file).toBe(
        '1-2:3 1-3 2-3:2 3-4:0.1',
      );
    }
  },
);
