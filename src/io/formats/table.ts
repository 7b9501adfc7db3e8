import type { Graph } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
import type { Reading } from '../reading.js';
import { findDialect } from '../table/dialect.js';
import { readPreamble } from '../table/preamble.js';
import { takeSample } from '../table/sample.js';
import { findSquare } from '../table/square.js';
import { readAdjacencyTable } from './adjacency-table.js';
import { readEdgeTable } from './edge-table.js';

/** Anything in rows and columns: its content tells whether the rows are edges or a square table. */
export function readTable(reading: Reading): Graph {
  const { format, options } = reading;
  const dialect = findDialect(reading);
  const sample = takeSample(reading.bytes, dialect);
  const forced = format === 'adjacency';
  const preamble = readPreamble(dialect.comments);
  const edges =
    format === 'edgelist' ||
    preamble.present ||
    (options.source ?? options.target ?? options.weight) !== undefined;
  const square = forced || !edges ? findSquare(sample, forced) : undefined;
  if (square) return readAdjacencyTable(reading, dialect, square);
  if (forced) throw new ParseError('A square table needs at least two rows.');
  return readEdgeTable(reading, dialect, sample, preamble);
}
