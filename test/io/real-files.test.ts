import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { connectedComponents } from '../../src/graph/components.js';
import { algebraicConnectivity, largestComponent } from '../../src/index.js';
import { parseGraph } from '../../src/io/index.js';
import { readGraph } from '../../src/node/index.js';
import { knownAnswers } from '../support/data.js';

const files = knownAnswers('formats');

test.skipIf(files.length === 0)(
  'every public sample gives its known answer, with no option',
  async () => {
    for (const { file, path, expected } of files) {
      const graph = await readGraph(path);
      const largest = largestComponent(graph);
      expect([
        file,
        graph.vertexCount,
        graph.edgeCount,
        connectedComponents(graph).count,
        largest.vertexCount,
      ]).toEqual([
        file,
        expected.vertexCount,
        expected.edgeCount,
        expected.components,
        expected.largestComponent.vertexCount,
      ]);
      expect(
        algebraicConnectivity(largest) / expected.largestComponent.values[0],
        file,
      ).toBeCloseTo(1, 6);
      expect(parseGraph(readFileSync(path)), `${file} without its name`).toEqual(graph);
    }
  },
);

const typed = knownAnswers('typed');

test.skipIf(typed.length === 0).each(typed)(
  '$file gives its known answer, or asks where it may',
  async ({ path, expected: { mayAsk, value, ...shape } }) => {
    const said = [];
    const onReport = ({ notes }) => said.push(...notes);
    const graph = await readGraph(path, { onReport }).catch(
      ({ message }) => void said.push(message),
    );
    if (mayAsk && graph?.vertexCount !== shape.vertexCount) {
      expect(said.join()).toMatch(/option `\w+`/);
      return;
    }
    expect(graph, said.join()).toMatchObject(shape);
    if (value !== undefined) expect(algebraicConnectivity(graph)).toBeCloseTo(value, 7);
    if (!mayAsk) expect(said.filter((note) => !/title/.test(note))).toEqual([]);
  },
);
