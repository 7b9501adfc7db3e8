import { describe, FiedlerError } from '../../errors.js';
import type { Graph } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
import { missingWeights } from '../../graph/network.js';
import type { Reading } from '../reading.js';
import { chooseColumns } from '../table/columns.js';
import type { Dialect } from '../table/dialect.js';
import { checkFirstRow, checkNotation, noteComments, noteLookAlikes } from '../table/doubts.js';
import { EdgeRows } from '../table/edge-rows.js';
import { findHeading } from '../table/header.js';
import type { Preamble } from '../table/preamble.js';
import type { Sample } from '../table/sample.js';

/** Edge lists and CSV: one edge to a row. */
export function readEdgeTable(
  reading: Reading,
  dialect: Dialect,
  sample: Sample,
  preamble: Preamble,
): Graph {
  const header = reading.options.header ?? (preamble.present ? false : undefined);
  const heading = findHeading(sample.rows, dialect, header, reading);
  if (heading.body.length > 0) checkNotation(heading, reading);
  const columns = chooseColumns(heading, reading, preamble.structure !== undefined);
  const plain = dialect.delimiter === ' ' || (dialect.delimiter === '\t' && !heading.names);
  reading.format = plain ? 'edgelist' : 'csv';
  if (heading.body.length === 0) throw new ParseError('The file holds no vertices or edges.');
  const table = new EdgeRows(reading, dialect, heading, columns, preamble.structure);
  table.readAll();
  preamble.checkRows(reading.collector.length, table.totalWeight);
  reportWeights(table, heading.names?.[columns.weight] ?? `column ${columns.weight + 1}`, reading);
  const labels = table.names.toLabels();
  const graph = reading.collector.build(labels.length, labels);
  if (header === undefined) checkFirstRow(graph, heading, columns, dialect, reading);
  if (preamble.structure === 'bip') {
    reading.notes.push('The graph is bipartite, so labels begin with L or R for their side.');
  }
  const [first] = heading.body;
  const belowHeader = first === sample.rows[0] ? 0 : first.doubtfulComments;
  noteComments(belowHeader + table.rows.doubtfulComments, dialect, labels, reading.notes);
  if (typeof labels[0] === 'string') noteLookAlikes(labels as string[], reading.notes);
  return graph;
}

function reportWeights(
  { weighted, dictionaries }: EdgeRows,
  column: string,
  reading: Reading,
): void {
  const { collector, notes, options } = reading;
  if (weighted > 0) {
    reading.weight ??= column;
    if (weighted < collector.length) notes.push(missingWeights(collector.length - weighted));
  } else if (dictionaries > 0 && options.weight !== undefined) {
    throw new FiedlerError(
      'INVALID_OPTION',
      `The option \`weight\` is ${describe(options.weight)}, but no edge has that attribute.`,
    );
  }
}
