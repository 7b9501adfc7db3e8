import { describe } from '../../errors.js';
import type { Graph, Label } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
import type { Reading } from '../reading.js';
import type { Columns } from './columns.js';
import type { Dialect } from './dialect.js';
import type { Heading } from './header.js';
import { looksNumeric, type SampleRow } from './sample.js';

/** Slips of spelling are a matter of typed files, which are small. */
const MOST_COMPARED = 50_000;
const SETTLE = 'use the option `header` to skip it, or `header: false` to read it as an edge';
/** Arrows, and the commonest interactions of Cytoscape's SIF. */
const CONNECTOR = /^(<?[-=]+>?|[→↔–—]|pp|pd)$/;

/** With numbers for names, these notations would pass for weighted edges. */
export function checkNotation({ names, body }: Heading, { options }: Reading): void {
  if (names || options.source !== undefined || options.target !== undefined) return;
  const [{ fields: first, line }] = body;
  if (body.every(({ fields }) => fields.length > 2 && CONNECTOR.test(fields[1]))) {
    throw new ParseError(
      `Column 2 holds ${describe(first[1])}, which seems to join the ends; set the option \`source\` to 1 and \`target\` to 3.`,
      line,
    );
  }
  if (body.every(({ fields }) => fields[0].endsWith(':'))) {
    throw new ParseError(
      `Each row begins like ${describe(first[0])}, as in lists of neighbours, which cannot be read; write one edge to a line, or set the option \`source\` to 1 if the colons belong to the names.`,
      line,
    );
  }
}

/** Only the whole file shows whether its first row may have been misjudged. */
export function checkFirstRow(
  graph: Graph,
  { names, body }: Heading,
  columns: Columns,
  dialect: Dialect,
  reading: Reading,
): void {
  const labels = graph.labels ?? [];
  if (names) {
    const ends = [names[columns.source], names[columns.target]];
    if (!ends.every((name) => labels.includes(name))) return;
    throw new ParseError(
      `${ends.map(describe).join(' and ')} head the columns and are also vertices; remove a repeated header, or settle what the first row is with the option \`header\`.`,
    );
  }
  const [first] = body;
  const shown = describe(first.fields.join(dialect.delimiter));
  const rowCount = reading.collector.length;
  if (maySayTheSize(body, labels, rowCount)) {
    throw new ParseError(`${shown} may be the graph's size or an edge; ${SETTLE}.`, first.line);
  }
  // The ends of the first row are vertices 0 and 1.
  const alone = graph.offsets[2] === 2 && graph.neighbors[0] === 1 && graph.neighbors[1] === 0;
  const wordy = first.fields.every(
    (field) => field.length > 1 && !looksNumeric(field) && field[0] !== '{',
  );
  if (!alone || !wordy || labels.length === 2 * rowCount) return;
  const doubt = `${shown} shares no vertex with the other rows, so it may be a header or an edge`;
  if (dialect.delimiter !== ' ') throw new ParseError(`${doubt}; ${SETTLE}.`, first.line);
  reading.notes.push(`${doubt}; it was read as an edge, and the option \`header\` skips it.`);
}

/** A first row "n m" or "n n m" that is unlike the others, or agrees with their number and their names. */
function maySayTheSize(
  [first, ...rest]: readonly SampleRow[],
  labels: readonly Label[],
  rowCount: number,
): boolean {
  if (rest.length === 0 || !first.fields.every((field) => /^\d+$/.test(field))) return false;
  const [size, second, third] = first.fields.map(Number);
  const oneEdgeBothWays = labels.length === 2 && rowCount === 2;
  const withinSize = (): boolean =>
    rest.every(({ fields }) => Math.max(Number(fields[0]), Number(fields[1])) <= size) &&
    labels.every((label, v) => Number(label) <= size || v === 1);
  const promised = size === second && third !== undefined ? third : second;
  const unlike =
    rest.length > 1 && rest.every(({ fields }) => fields.length !== first.fields.length);
  const mostlyUsed = size <= 2 * labels.length;
  const agrees =
    promised === rowCount - 1 && mostlyUsed && (third === undefined || size === second);
  return (unlike || (agrees && !oneEdgeBothWays)) && withinSize();
}

/** Names are compared as text, which surprises when one was typed in capitals or written as 2.0. */
export function noteLookAlikes(labels: readonly string[], notes: string[]): void {
  const compared = labels.slice(0, MOST_COMPARED);
  if (!compared.some((label) => /[^\da-z_]/.test(label))) return;
  const seen = new Map<string, string>();
  for (const label of compared) {
    const text = label.normalize('NFKC').toLowerCase().replace(/\.$/, '');
    const likeness = /^\d+\.(0+|\d+e[-+]\d+)$/.test(text) ? String(Number(text)) : text;
    const twin = seen.get(likeness);
    if (twin !== undefined) {
      notes.push(
        `${describe(twin)} and ${describe(label)} are different vertices, since names must match exactly.`,
      );
      return;
    }
    seen.set(likeness, label);
  }
}

/** A line such as "#tag b" is a comment, unless the file was meant otherwise. */
export function noteComments(
  amongRows: number,
  dialect: Dialect,
  labels: readonly Label[],
  notes: string[],
): void {
  const leading = dialect.comments.filter((comment) => {
    const second = /^[#%][^\s#%,;]+[\s,;]+([^\s,;]+)([\s,;]+[\d.,]+)?$/.exec(comment)?.[1];
    return !dialect.marksBeginLabels && second && labels.some((label) => String(label) === second);
  });
  const count = amongRows + leading.length;
  if (count === 0) return;
  notes.push(
    `Of the lines that may be edges, ${count} began with # or % and went as comments; a name that begins so needs quotes.`,
  );
}
