import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  grid,
  plantedPartition,
  powerLaw,
  roadLike,
  triangulation,
} from '../../src/graph/gallery.js';
import { fromPoints, type Graph, largestComponent } from '../../src/index.js';
import { readGraph } from '../../src/node/index.js';
import { createRandom } from '../../src/random.js';
import { graphFiles } from '../support/data.js';
import { projectPath } from '../support/documents.js';
import { hasPythonModule, PYTHON, run, withTemporaryFolder } from '../support/programs.js';
import type { NamedGraph } from './section.js';

function generatedGraphs(): NamedGraph[] {
  return [
    { name: 'power law', graph: powerLaw(10_000) },
    { name: 'triangulation', graph: triangulation(200) },
    { name: 'cube', graph: grid(44, 40, 36) },
    { name: 'road-like', graph: roadLike(250_000) },
  ];
}

/** The given files, or else the real graphs. */
export function namedFiles(given: readonly string[]): { name: string; path: string }[] {
  // Names go into Markdown and SVG as they are.
  const nameOf = (path: string): string =>
    basename(path)
      .split('.')[0]
      .replace(/[^\p{L}\p{N}_ -]/gu, '_');
  return given.length ? given.map((path) => ({ name: nameOf(path), path })) : graphFiles();
}

async function load({ name, path }: { name: string; path: string }): Promise<NamedGraph> {
  return { name, graph: largestComponent(await readGraph(path)) };
}

/** The largest components of the given files, or else of the real graphs, or else generated graphs. */
export async function loadGraphs(given: readonly string[]): Promise<NamedGraph[]> {
  const graphs = await Promise.all(namedFiles(given).map(load));
  return graphs.length ? graphs : generatedGraphs();
}

/** 15 neighbours of Fashion-MNIST in 50 dimensions, or without it of uniform points in 8. */
function neighborGraph(): NamedGraph {
  const graphOf = (data: Float32Array, dimensions: number): Graph =>
    largestComponent(fromPoints({ data, dimensions }, { neighbors: 15 }));
  if (!existsSync('/usr/share/datasets/fashion-mnist') || !hasPythonModule('numpy')) {
    const data = Float32Array.from({ length: 8 * 70_000 }, createRandom(1));
    return { name: 'neighbours of points', graph: graphOf(data, 8) };
  }
  return withTemporaryFolder((folder) => {
    run(PYTHON, [projectPath('bench/applications/fashion.py'), folder]);
    const { buffer } = new Uint8Array(readFileSync(join(folder, 'reduced.f32')));
    return { name: 'Fashion-MNIST', graph: graphOf(new Float32Array(buffer), 50) };
  });
}

/** One graph of each kind for which people want many pairs, or the given files both ways. */
export async function loadPairGraphs(
  given: readonly string[],
): Promise<(NamedGraph & { normalized: boolean })[]> {
  const files = namedFiles(given);
  const real = async (
    name: string,
    standIn: string,
    generate: () => Graph,
  ): Promise<NamedGraph> => {
    const file = files.find((own) => own.name === name);
    return file ? load(file) : { name: standIn, graph: generate() };
  };
  const own = given.length ? await loadGraphs(given) : undefined;
  const plain = own ?? [
    await real('4elt', 'small triangulation', () => triangulation(130, 120)),
    await real('delaunay_n15', 'triangulation', () => triangulation(200, 165)),
    await real('cs4', 'small cube', () => grid(30, 28, 27)),
    await real('copter2', 'cube', () => grid(44, 40, 36)),
    await real('NY', 'road-like', () => roadLike(250_000)),
  ];
  const normalized = own ?? [
    await real('CA-CondMat', 'communities', () => plantedPartition(200, 100, 8, 0.5)),
    { name: 'planted', graph: plantedPartition(10, 10_000, 16, 4) },
    { name: 'power law', graph: powerLaw(100_000) },
    neighborGraph(),
  ];
  return [
    ...plain.map((entry) => ({ ...entry, normalized: false })),
    ...normalized.map((entry) => ({ ...entry, normalized: true })),
  ];
}
