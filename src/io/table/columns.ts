import { describe, FiedlerError } from '../../errors.js';
import { ParseError } from '../../graph/input.js';
import { listNames, unusedWeights } from '../../graph/network.js';
import type { Reading } from '../reading.js';
import { findEnds, findWeight, type Heading, normalize } from './header.js';
import { looksNumeric } from './sample.js';

export const NONE = -1;
/** A weight and a time may follow an edge's ends. More numbers than that are some other kind of file. */
const WIDEST_PLAIN_ROW = 4;

/** The columns of an edge table, counted from 0. */
export interface Columns {
  readonly source: number;
  readonly target: number;
  readonly weight: number;
  /** Gephi's column that says Directed or Undirected. */
  readonly type: number;
  /** The bounds on a row's number of fields. */
  readonly fewest: number;
  readonly most: number;
}

export function chooseColumns(heading: Heading, reading: Reading, ragged: boolean): Columns {
  const { names, body } = heading;
  const { options } = reading;
  const width =
    names?.length ?? body.reduce((most, { fields }) => Math.max(most, fields.length), 2);
  const dictionaries = body.some(({ fields }) => fields[2]?.startsWith('{'));
  const [source, target, asked] = (['source', 'target', 'weight'] as const).map((option) =>
    option === 'weight' && dictionaries
      ? undefined
      : resolve(option, options[option], names, width),
  );
  const usual = names ? findWeight(names) : [source, target].includes(2) ? NONE : 2;
  const weight = asked ?? (usual === source || usual === target ? NONE : usual);
  const ends = chooseEnds(source, target, weight, heading);
  if (new Set([...ends, weight]).size < 3) {
    throw new FiedlerError(
      'INVALID_OPTION',
      'The same column is chosen twice; give the options `source`, `target` and `weight` different ones.',
    );
  }
  const chosen = source !== undefined || asked !== undefined || options.unweighted;
  if (!names && width > WIDEST_PLAIN_ROW && !chosen) {
    throw new ParseError(
      `Rows have up to ${width} fields, which is neither an edge list nor a square table; choose columns with the options \`source\`, \`target\` and \`weight\`, or give the option \`format\`.`,
      body.find(({ fields }) => fields.length === width)?.line,
    );
  }
  const columns = {
    source: ends[0],
    target: ends[1],
    weight: options.unweighted ? NONE : weight,
    type: names?.map(normalize).indexOf('type') ?? NONE,
    // Lists of neighbours must not pass for edges with further columns.
    fewest: !names && width > 3 && !chosen && !ragged ? width : Math.max(...ends) + 1,
    most: names ? width : chosen || ragged ? Infinity : Math.max(width, 3),
  };
  noteColumns(columns, heading, width, reading);
  return columns;
}

function resolve(
  option: string,
  value: string | number | undefined,
  names: Heading['names'],
  width: number,
): number | undefined {
  if (value === undefined) return undefined;
  let column = typeof value === 'number' ? value - 1 : (names?.indexOf(value) ?? NONE);
  if (typeof value === 'string' && column === NONE)
    column = names?.map(normalize).indexOf(normalize(value)) ?? NONE;
  if (column !== NONE && column < width) return column;
  const known = names
    ? `the columns are ${listNames(names)}`
    : `there is no header, and columns are counted from 1 to ${width}`;
  throw new FiedlerError(
    'INVALID_OPTION',
    `The option \`${option}\` is ${describe(value)}, but ${known}.`,
  );
}

function chooseEnds(
  source: number | undefined,
  target: number | undefined,
  weight: number,
  { names, body }: Heading,
): [number, number] {
  if (source !== undefined && target !== undefined) return [source, target];
  const known = names && findEnds(names);
  const taken = [source, target, weight];
  if (known) return [source ?? known[0], target ?? known[1]];
  const all = names ? [...names.keys()] : [0, 1, 2];
  const free = all.filter((column) => !taken.includes(column));
  // Data frames come with a first column of row numbers.
  if (names && free.length > 2 && /^(|id|index|unnamed0)$/.test(normalize(names[free[0]])))
    free.shift();
  const wanted = source === undefined && target === undefined ? 2 : 1;
  const holdsNumbers = (column: number): boolean =>
    body.every(({ fields }) => !fields[column] || looksNumeric(fields[column]));
  if (
    free.length < wanted ||
    (names && !(free.length <= wanted + 1 && free.slice(wanted).every(holdsNumbers)))
  ) {
    throw new ParseError(
      `It is unclear which of the columns ${listNames(names ?? [])} hold the ends of the edges; name them with the options \`source\` and \`target\`.`,
      body[0] && Math.max(body[0].line - 1, 1),
    );
  }
  return [source ?? free[0], target ?? free[wanted - 1]];
}

function noteColumns(
  columns: Columns,
  { names, body }: Heading,
  width: number,
  reading: Reading,
): void {
  const { source, target, weight } = columns;
  const { notes, options } = reading;
  const unused = Array.from({ length: width }, (_, column) => column).filter(
    (column) => ![source, target, weight].includes(column),
  );
  if (!names) {
    const times =
      body.length > 0 && body.every(({ fields }) => /^1\d{9}(\d{3})?$/.test(fields[weight]));
    if (times && options.weight === undefined) {
      notes.push('The weights look like Unix times; if they are, use the option `unweighted`.');
    }
    if (unused.length > 0 && !options.unweighted)
      notes.push(`These columns were not used: ${unused.map((column) => column + 1).join(', ')}.`);
    return;
  }
  if (!findEnds(names) && options.source === undefined) {
    notes.push(
      `The first row was taken as a header, with edges from ${describe(names[source])} to ${describe(names[target])}; the option \`header\` overrides this.`,
    );
  }
  const numeric = unused.filter(
    (column) =>
      !/^(|id|index)$/.test(normalize(names[column])) && looksNumeric(body[0]?.fields[column]),
  );
  if (weight === NONE && !options.unweighted && numeric.length > 0) {
    notes.push(unusedWeights(numeric.map((column) => names[column])));
  }
}
