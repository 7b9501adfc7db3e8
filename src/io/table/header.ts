import { describe } from '../../errors.js';
import { ParseError } from '../../graph/input.js';
import { WEIGHT_NAMES } from '../../graph/network.js';
import type { Reading } from '../reading.js';
import type { Dialect } from './dialect.js';
import { looksNumeric, type SampleRow } from './sample.js';

/** How the two ends of an edge are usually headed, the surest first. */
const END_NAMES: readonly (readonly [RegExp, RegExp])[] = [
  [/^source$/, /^target$/],
  [
    /^(source|src|from)(node|vertex)?(id|name|label)?$/,
    /^(target|tgt|trg|dst|dest|destination|to)(node|vertex)?(id|name|label)?$/,
  ],
  [/^(node|vertex)(id)?(1|a|from|source)$/, /^(node|vertex)(id)?(2|b|to|target)$/],
  [
    /^(start|origin|sender)(node)?(id)?$/,
    /^(end|dest|destination|receiver|recipient)(node)?(id)?$/,
  ],
  [/^id1$/, /^id2$/],
];

const MOST_TITLE_ROWS = 10;

/** A heading without letter case, punctuation or a unit in brackets. */
export function normalize(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\S)\s*[([].*/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function findEnds(names: readonly string[]): [number, number] | undefined {
  const normal = names.map(normalize);
  for (const patterns of END_NAMES) {
    const [source, target] = patterns.map((pattern) =>
      normal.findIndex((name) => pattern.test(name)),
    );
    if (source >= 0 && target >= 0) return [source, target];
  }
  return undefined;
}

export function findWeight(names: readonly string[]): number {
  const normal = names.map(normalize);
  return WEIGHT_NAMES.map((name) => normal.indexOf(name)).find((column) => column >= 0) ?? -1;
}

export interface Heading {
  /** The columns' names, if there is a header. */
  readonly names?: readonly string[];
  /** The sample's rows below the title and header. */
  readonly body: readonly SampleRow[];
}

/** Sets a title and a header apart from the edges, and notes what it skips. */
export function findHeading(
  rows: readonly SampleRow[],
  dialect: Dialect,
  header: boolean | undefined,
  reading: Reading,
): Heading {
  const { options, notes } = reading;
  const asked = [options.source, options.target, options.weight].filter(
    (name) => typeof name === 'string',
  );
  const known =
    header === false ? -1 : rows.findIndex((_, index) => isKnownHeader(rows, index, asked));
  const top = known >= 0 ? known : countTitleRows(rows, dialect);
  for (const { line, fields } of rows.slice(0, top)) {
    notes.push(
      `Line ${line}, ${describe(fields.join(dialect.delimiter))}, was skipped as a title.`,
    );
  }
  const [first, ...rest] = rows.slice(top);
  if (!first) return { body: [] };
  if (header === undefined && rest.length > 0 && /^\d+$/.test(first.fields.join(' '))) {
    throw new ParseError(
      `${describe(first.fields[0])} is not an edge; if it is the graph's size, use the option \`header\` to skip it.`,
      first.line,
    );
  }
  if (known >= 0 || (header ?? differsInKind(first, rest))) {
    if (known < 0 && first.fields.every(looksNumeric)) {
      notes.push(`Line ${first.line} was skipped; only vertices that have edges are in the graph.`);
      return { body: rest };
    }
    return { names: first.fields, body: rest };
  }
  const body = [first, ...rest];
  return {
    names: commentedHeader(dialect, first, asked),
    body,
  };
}

function isKnownHeader(
  rows: readonly SampleRow[],
  index: number,
  asked: readonly string[],
): boolean {
  const { fields } = rows[index];
  if (index > MOST_TITLE_ROWS || fields.length < 2) return false;
  const normal = fields.map(normalize);
  const named = asked.length > 0 && asked.every((name) => normal.includes(normalize(name)));
  if (!named && !findEnds(fields)) return false;
  // Among words, "from to" may be an edge. Then the rows above it are edges too, and share names with others.
  return rows
    .slice(0, index)
    .every((above) => above.fields.length !== fields.length || !recurs(above, rows));
}

function recurs(row: SampleRow, rows: readonly SampleRow[]): boolean {
  const ends = row.fields.slice(0, 2).filter(Boolean);
  return rows.some(
    (other) => other !== row && other.fields.slice(0, 2).some((name) => ends.includes(name)),
  );
}

/** Leading rows of words that cannot be a header or an edge, by their number of fields. */
function countTitleRows(rows: readonly SampleRow[], { delimiter }: Dialect): number {
  const last = rows.at(-1)?.fields ?? [];
  const isTitle = (row: SampleRow): boolean => {
    const filled = row.fields.filter(Boolean);
    if (filled.every(looksNumeric) || last.length < 2 || recurs(row, rows)) return false;
    if (filled.length === 1) return true;
    const overNumbers = last.slice(0, 2).every(looksNumeric) && !looksNumeric(filled[0]);
    const wordy = filled.length > 2 && !looksNumeric(filled[2]) && !filled[2].startsWith('{');
    return delimiter === ' ' && filled.length !== last.length && (overNumbers || wordy);
  };
  const count = rows.findIndex((row) => !isTitle(row));
  if (count > MOST_TITLE_ROWS)
    throw new ParseError('Expected edges, but found lines of text.', rows[0].line);
  return Math.max(count, 0);
}

/** Whether a row has words where the rows below have numbers. */
function differsInKind(first: SampleRow, rest: readonly SampleRow[]): boolean {
  const headsNumbers = (column: number): boolean => {
    const below = rest.map(({ fields }) => fields[column]).filter(Boolean);
    return !looksNumeric(first.fields[column]) && below.length > 0 && below.every(looksNumeric);
  };
  if (first.fields.slice(0, 2).some(looksNumeric) || recurs(first, rest)) return false;
  if (findWeight(first.fields) >= 2) return true;
  return (
    (headsNumbers(0) && headsNumbers(1)) ||
    (rest.length > 1 && (headsNumbers(0) || headsNumbers(1))) ||
    first.fields.some((name, column) => column >= 2 && name && headsNumbers(column))
  );
}

/** NumPy writes its header as a comment. It matters only if it names the weight. */
function commentedHeader(
  { comments, delimiter }: Dialect,
  first: SampleRow,
  asked: readonly string[],
): string[] | undefined {
  const line = comments.at(-1)?.replace(/^[#%\s]+/, '') ?? '';
  const names = line.split(delimiter === ' ' ? /\s+/ : delimiter).map((name) => name.trim());
  if (names.length !== first.fields.length) return undefined;
  const named =
    asked.length > 0 && asked.every((name) => names.map(normalize).includes(normalize(name)));
  return named || (findEnds(names) && findWeight(names) >= 0) ? names : undefined;
}
