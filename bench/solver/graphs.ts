import { basename } from 'node:path';
import { grid, powerLaw, roadLike, triangulation } from '../../src/graph/gallery.js';
import { largestComponent } from '../../src/index.js';
import { readGraph } from '../../src/node/index.js';
import { graphFiles } from '../support/data.js';
import type { NamedGraph } from './section.js';

function generatedGraphs(): NamedGraph[] {
  return [
    { name: 'power law', graph: powerLaw(10_000) },
    { name: 'triangulation', graph: triangulation(200) },
    { name: 'cube', graph: grid(44, 40, 36) },
    { name: 'road-like', graph: roadLike(250_000) },
  ];
}

/** The largest components of the given files, or else of the real graphs, or else generated graphs. */
export async function loadGraphs(given: readonly string[]): Promise<NamedGraph[]> {
  const files = given.length
    ? given.map((path) => ({ name: basename(path).split('.')[0], path }))
    : graphFiles();
  const graphs: NamedGraph[] = [];
  for (const { name, path } of files) {
    // Names go into Markdown and SVG as they are.
    const plainName = name.replace(/[^\p{L}\p{N}_ -]/gu, '_');
    graphs.push({ name: plainName, graph: largestComponent(await readGraph(path)) });
  }
  return graphs.length ? graphs : generatedGraphs();
}
