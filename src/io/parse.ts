import { FiedlerError } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { ParseError } from '../graph/input.js';
import { checkBytes } from './bytes.js';
import { detectFormat } from './detect.js';
import { readDimacs } from './formats/dimacs.js';
import { readGexf } from './formats/gexf.js';
import { readGml } from './formats/gml.js';
import { readGraphml } from './formats/graphml.js';
import { readJson } from './formats/json.js';
import { readMatrixMarket } from './formats/matrix-market.js';
import { readChaco, readMetis } from './formats/metis.js';
import { readPajek } from './formats/pajek.js';
import { readTable } from './formats/table.js';
import type { Format, ParseOptions } from './options.js';
import { type Reading, startReading } from './reading.js';
import { toUtf8 } from './text/encoding.js';

type Specific = 'weight' | 'source' | 'target' | 'label' | 'header' | 'delimiter' | 'decimal';

const TABLE_OPTIONS: readonly Specific[] = [
  'weight',
  'source',
  'target',
  'header',
  'delimiter',
  'decimal',
];
const NETWORK_OPTIONS: readonly Specific[] = ['weight', 'label'];

/** Each format's reader, and which of the options that only some formats have it takes. */
const READERS: Record<Format, readonly [(reading: Reading) => Graph, readonly Specific[]]> = {
  mtx: [readMatrixMarket, []],
  metis: [readMetis, []],
  chaco: [readChaco, []],
  dimacs: [readDimacs, []],
  edgelist: [readTable, TABLE_OPTIONS],
  csv: [readTable, TABLE_OPTIONS],
  adjacency: [readTable, ['delimiter', 'decimal']],
  json: [readJson, NETWORK_OPTIONS],
  graphml: [readGraphml, NETWORK_OPTIONS],
  gexf: [readGexf, NETWORK_OPTIONS],
  gml: [readGml, NETWORK_OPTIONS],
  pajek: [readPajek, ['label']],
};

/** Parses a file that is not compressed. The options have been checked. */
export function parseUnpacked(file: Uint8Array, options: ParseOptions): Graph {
  checkBytes(file.length);
  const { bytes, encoding } = toUtf8(file, options.encoding);
  const reading = startReading(bytes, options, options.format ?? guessFormat(bytes, options));
  const graph = read(reading);
  if (graph.vertexCount === 0) throw new ParseError('The file holds no vertices or edges.');
  const { format, collector, notes, weight } = reading;
  const guessed = encoding === 'windows-1252' && !options.encoding;
  if (guessed && graph.labels?.some((label) => /[^ -~]/.test(String(label)))) {
    notes.push(
      'The text is not UTF-8, and was read as Windows-1252; if names look wrong, give the option `encoding`.',
    );
  }
  options.onReport?.({
    format,
    encoding,
    directed: collector.directed,
    laplacian: collector.laplacian,
    ...(weight !== undefined && !options.unweighted && { weight }),
    ...collector.tally,
    notes,
  });
  return graph;
}

function guessFormat(bytes: Uint8Array, options: ParseOptions): Format {
  const saysTable = (options.header ?? options.delimiter ?? options.source) !== undefined;
  const format = detectFormat(bytes, options.name);
  return saysTable && format === 'metis' ? 'csv' : format;
}

function read(reading: Reading): Graph {
  const { format, options } = reading;
  const [reader, taken] = READERS[format];
  for (const name of [...TABLE_OPTIONS, ...NETWORK_OPTIONS]) {
    if (options[name] === undefined || taken.includes(name)) continue;
    throw new FiedlerError(
      'INVALID_OPTION',
      `The option \`${name}\` does not apply to the format ${format}; leave it out, or give the option \`format\`.`,
    );
  }
  try {
    return reader(reading);
  } catch (error) {
    const guessed = format === 'metis' && !options.format;
    if (!guessed || !(error instanceof ParseError) || error.code === 'INVALID_GRAPH') throw error;
    const hint =
      'The file was taken for METIS; if it is an edge list or Chaco, give the option `format`.';
    throw new ParseError(`${error.message} ${hint}`, error.line, error.code);
  }
}

/** The error of a file's reader, with the file's name and the line before its message. */
export function located(error: unknown, name: string | undefined): unknown {
  if (!(error instanceof FiedlerError) || error.code === 'INVALID_OPTION') return error;
  const line = error instanceof ParseError ? error.line : undefined;
  const file = name?.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd');
  const place = [file, line && `${file ? 'line' : 'Line'} ${line}`].filter(Boolean).join(', ');
  return new ParseError(place ? `${place}: ${error.message}` : error.message, line, error.code);
}
