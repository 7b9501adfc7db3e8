import { largestComponent } from 'fiedler';
import type { ParseOptions, ParseReport } from 'fiedler/io';
import { parseGraph } from 'fiedler/worker';
import { count } from '../format.js';
import { type Placed, type Sample, samples } from './samples.js';

export type Source =
  | { readonly file: File; readonly options: ParseOptions }
  | { readonly sample: Sample; readonly edges: number };

interface Loaded extends Placed {
  readonly name: string;
  /** How the file was understood, and what was left out. */
  readonly notes: string[];
}

function describeReport({ format, weight, loops, zeros, repeats, notes }: ParseReport): string[] {
  const weights = weight === undefined ? '' : `, with weights from ${weight}`;
  const tally = Object.entries({
    'Loops dropped': loops,
    'Zero weights dropped': zeros,
    'Repeated edges merged': repeats,
  })
    .filter(([, times]) => times > 0)
    .map(([what, times]) => `${what}: ${count(times)}.`);
  return [[`Read as ${format}${weights}.`, ...tally].join(' '), ...notes];
}

async function read(source: Source, signal: AbortSignal): Promise<Loaded> {
  if ('sample' in source) {
    return { name: source.sample, ...samples[source.sample](source.edges), notes: [] };
  }
  const { name } = source.file;
  const notes: string[] = [];
  const onReport = (report: ParseReport) => notes.push(...describeReport(report));
  const bytes = await source.file.arrayBuffer();
  const graph = await parseGraph(bytes, { ...source.options, name, onReport, signal });
  // Files without labels count their vertices from 1.
  const labels = graph.labels ?? Array.from({ length: graph.vertexCount }, (_, v) => v + 1);
  return { name, graph: { ...graph, labels }, notes };
}

export async function load(source: Source, largest: boolean, signal: AbortSignal): Promise<Loaded> {
  const whole = await read(source, signal);
  if (!largest) return whole;
  const graph = largestComponent(whole.graph);
  const omitted = whole.graph.vertexCount - graph.vertexCount;
  if (omitted === 0) return whole;
  const note = `Vertices left out with the smaller components: ${count(omitted)}.`;
  return { name: whole.name, graph, notes: [...whole.notes, note] };
}
