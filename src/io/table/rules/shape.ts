// Rule 1: edges are rows of a steady shape. If every name begins one row, they may be lists of neighbours.
import { ParseError } from '../../../graph/input.js';
import { collectAdjacencyList } from '../../formats/neighbor-lists.js';
import { startReading } from '../../reading.js';
import { findEnds } from '../headings.js';
import type { SampleRow, Table } from '../sample.js';
import { allDiffer, columnOf, hasFraction, kindOf, TELLING_ROWS } from './evidence.js';

/** A file this small can be read twice without anyone noticing. */
const SMALL_BYTES = 200_000;

export function listsNeighbors({ reading, dialect, rows }: Table): boolean {
  const widths = new Set(rows.map(({ fields }) => fields.length));
  const widest = Math.max(...widths);
  if (widest < 3 || !allDiffer(columnOf(rows, 0)) || findEnds(rows[0].fields)) return false;
  const kind = kindOf(columnOf(rows, 0));
  if (kind !== 'words' && kindOf(columnOf(rows, 2)) !== kind) return false;
  const uneven = widths.size > 1 && (widths.has(1) || widest > 3);
  if (!uneven && reading.bytes.length > SMALL_BYTES && widest <= 4 && !mayBeMutual(rows))
    return false;

  const trial = startReading(reading.bytes, {}, 'adjlist');
  const { collector } = trial;
  const labels = ignoringFaults(() => collectAdjacencyList(trial, dialect, true));
  if (!labels) return false;
  const { edgeCount } = collector.build(labels.length);
  const { loops, repeats, reciprocal } = collector.tally;
  // Lists name a neighbour once, where the rows of a triangular matrix repeat their values.
  if (repeats > 0) return false;
  if (uneven || kindOf(columnOf(rows, 2)) === 'words') return true;
  if (loops > 0) return false;
  const mutual = reciprocal === edgeCount;
  const varied = rows.length >= TELLING_ROWS && 2 * new Set(columnOf(rows, 2)).size >= rows.length;
  const isCycle = allDiffer(columnOf(rows, 1));
  if (!mutual && (!varied || isCycle)) return false;
  // A triangle's lists are also its three edges, with the weights 1, 2 and 3.
  const lists = widest > 4 || (mutual && rows.length > 3);
  const [taken, other] = lists
    ? ['lists of neighbours', 'edgelist']
    : ['weighted edges', 'adjlist'];
  if (widest <= 4) {
    reading.notes.push(
      `Each vertex begins one row, and every field is a vertex. The rows were read as ${taken}; if they are not, set the option \`format\` to ${other}.`,
    );
  }
  return lists;
}

/** For rows that nothing declares to be edges: whether they may be points, and whether that is the likelier. */
export function resemblesPoints({ rows }: Table): 'no' | 'perhaps' | 'likely' {
  if (rows.slice(0, 10).some(({ fields }) => findEnds(fields))) return 'no';
  const body = rows.slice(rows.length >> 1);
  const columns = (body[0]?.fields ?? []).map((_, column) => columnOf(body, column));
  const measured = columns.map((fields) => fields.some(hasFraction));
  // An edge has two ends before any fraction.
  if (measured.slice(0, 2).includes(true) && measured.filter(Boolean).length > 1) return 'likely';
  return columns.filter((fields) => kindOf(fields) !== 'words').length > 3 ? 'perhaps' : 'no';
}

/** Whether each neighbour that has a row in the sample returns the mention. */
function mayBeMutual(rows: readonly SampleRow[]): boolean {
  const lists = new Map(rows.map(({ fields }) => [fields[0], fields.slice(1)]));
  return [...lists].every(([name, list]) =>
    list.every((neighbor) => lists.get(neighbor)?.includes(name) ?? true),
  );
}

/** The reader of edges will meet the same fault, and explain it in its own terms. */
function ignoringFaults<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
