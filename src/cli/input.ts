import { connectedComponents, largestComponent } from '../graph/components.js';
import type { Graph, Label } from '../graph/graph.js';
import { FORMATS, type ParseOptions, type ParseReport, parseRules } from '../io/options.js';
import type { ReadOptions } from '../io/reading.js';
import { checkOptions } from '../options.js';
import { type Flags, UsageError, type Values } from './flags.js';
import { galleryGraph } from './gallery.js';
import { showStatus } from './terminal.js';

export const inputFlags = {
  gallery: { type: 'text', value: 'GRAPH', help: 'use a generated graph in place of FILE' },
  largestComponent: { type: 'switch', help: 'keep only the largest connected component' },
  format: { type: FORMATS, value: 'NAME', help: 'the format, if it is not recognised' },
  member: { type: 'text', value: 'NAME', help: 'which file to take from a zip or tar archive' },
  weight: {
    type: 'text',
    value: 'NAME',
    help: "the weight's attribute or column (a name, or a number from 1)",
  },
  source: { type: 'text', value: 'COLUMN', help: "the column or field of each edge's first end" },
  target: { type: 'text', value: 'COLUMN', help: "the column or field of each edge's second end" },
  label: { type: 'text', value: 'NAME', help: 'the node attribute that gives the labels' },
  header: { type: 'toggle', help: 'whether the first row is a header' },
  delimiter: { type: 'text', value: 'MARK', help: 'what separates fields: a mark, tab or space' },
  decimal: { type: ['.', ','], value: 'MARK', help: 'the decimal mark, . or ,' },
  encoding: { type: 'text', value: 'NAME', help: 'the text encoding, such as windows-1251' },
  symmetrize: {
    type: ['max', 'sum', 'mean'],
    help: "how an edge's two directions combine (default max)",
  },
  absolute: { type: 'switch', help: 'take the absolute value of each weight' },
  unweighted: { type: 'switch', help: 'give every edge the weight 1' },
} as const satisfies Flags;

export interface Input {
  readonly name: string;
  readonly graph: Graph;
  labelOf(vertex: number): Label;
  readonly components: number;
  /** The size of the whole, if `graph` is only its largest component. */
  readonly whole?: { vertexCount: number; edgeCount: number; components: number };
  /** Absent for a generated graph. */
  readonly report?: ParseReport;
}

/** `checkUse` may refuse the size that a file declares, before memory is spent on it. */
export async function loadInput(
  file: string | undefined,
  flags: Values<typeof inputFlags>,
  checkUse: ReadOptions['checkUse'],
): Promise<Input> {
  const { gallery, largestComponent: largestOnly, ...parsing } = flags;
  if (file !== undefined && gallery !== undefined)
    throw new UsageError('Give a FILE or --gallery, not both.');
  if (gallery !== undefined && Object.keys(parsing).length > 0) {
    throw new UsageError(
      `--${Object.keys(parsing)[0]} is for files, and does not go with --gallery.`,
    );
  }
  const name = file === '-' ? 'standard input' : (file ?? gallery);
  if (name === undefined) {
    throw new UsageError(
      'Give a FILE, - for standard input, or a generated graph such as --gallery grid:300x200.',
    );
  }
  if (name === '') throw new UsageError('The file name is empty.');
  if (file !== '-') showStatus(`reading ${name}`);
  let report: ParseReport | undefined;
  const onReport = (given: ParseReport): void => {
    report = given;
  };
  const loaded =
    file === undefined
      ? galleryGraph(name)
      : await read(
          file,
          { ...toParseOptions(parsing), name, onReport },
          largestOnly ? undefined : checkUse,
        );
  const components = connectedComponents(loaded).count;
  const reduced = largestOnly && components > 1;
  const graph = reduced ? largestComponent(loaded) : loaded;
  // Files without labels count their vertices from 1.
  const first = file === undefined ? 0 : 1;
  const labelOf = (vertex: number): Label => {
    const label = graph.labels?.[vertex] ?? vertex;
    return loaded.labels ? label : (label as number) + first;
  };
  const whole = { vertexCount: loaded.vertexCount, edgeCount: loaded.edgeCount, components };
  return { name, graph, labelOf, report, ...(reduced ? { components: 1, whole } : { components }) };
}

async function read(
  file: string,
  options: ParseOptions,
  checkUse: ReadOptions['checkUse'],
): Promise<Graph> {
  checkOptions(options, parseRules);
  const { readGraphFrom } = await import('../node/read-graph.js');
  return readGraphFrom(file === '-' ? process.stdin : file, { ...options, checkUse });
}

const DELIMITER_NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
]);

function toParseOptions(flags: Values<typeof inputFlags>): ParseOptions {
  const column = (text?: string): string | number | undefined =>
    text && /^\d+$/.test(text) ? Number(text) : text;
  return {
    ...flags,
    weight: column(flags.weight),
    source: column(flags.source),
    target: column(flags.target),
    delimiter: DELIMITER_NAMES.get(flags.delimiter?.toLowerCase() ?? '') ?? flags.delimiter,
  };
}
