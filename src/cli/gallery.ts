import { describe } from '../errors.js';
import * as gallery from '../graph/gallery.js';
import type { Graph } from '../graph/graph.js';
import { UsageError } from './flags.js';

/** Each graph's form, in which brackets hold what may be left out, and its generator. */
const GRAPHS: Readonly<Record<string, readonly [string, (...sizes: number[]) => Graph]>> = {
  path: [':N', gallery.path],
  cycle: [':N', gallery.cycle],
  star: [':N', gallery.star],
  complete: [':N', gallery.complete],
  grid: [':WxH[xD]', (width, height, depth) => gallery.grid(width, height, depth)],
  mesh: [':WxH', gallery.triangulation],
  tree: [':N', gallery.randomTree],
  road: [':N', gallery.roadLike],
  'power-law': [':N[xLINKS]', gallery.powerLaw],
  regular: [':NxDEGREE', gallery.randomRegular],
  planted: [':GROUPSxSIZE', gallery.plantedPartition],
  cliques: [':COUNTxSIZE', gallery.ringOfCliques],
  hypercube: [':DIMENSIONS', gallery.hypercube],
  petersen: ['', gallery.petersen],
};

export function galleryForms(): string[] {
  return Object.entries(GRAPHS).map(([name, [form]]) => name + form);
}

/** The graph that a text such as grid:300x200 names. */
export function galleryGraph(text: string): Graph {
  const [name, ...sizes] = text.toLowerCase().split(/[:,×]|(?<=\d)x/);
  if (!Object.hasOwn(GRAPHS, name)) {
    throw new UsageError(
      `The gallery has no ${describe(name)}; it has ${galleryForms().join(', ')}.`,
    );
  }
  const [form, generate] = GRAPHS[name];
  const countIn = (part: string): number => part.split(/[:x]/).length - 1;
  const fits = sizes.length >= countIn(form.split('[')[0]) && sizes.length <= countIn(form);
  if (!fits || !sizes.every((size) => Number.isSafeInteger(Number(size)) && Number(size) > 0)) {
    throw new UsageError(
      `Expected ${name}${form}, in positive whole numbers, but found ${describe(text)}.`,
    );
  }
  return generate(...sizes.map(Number));
}
