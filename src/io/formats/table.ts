import type { Graph } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
import type { Reading } from '../reading.js';
import { type Dialect, findDialect } from '../table/dialect.js';
import { readPreamble } from '../table/preamble.js';
import { listsNeighbors } from '../table/rules/shape.js';
import { findSquare } from '../table/rules/square.js';
import { takeSample } from '../table/sample.js';
import { readAdjacencyTable } from './adjacency-table.js';
import { readEdgeTable } from './edge-table.js';
import { readAdjacencyList } from './neighbor-lists.js';

/** Anything in rows and columns. What they mean is judged by the rules in `table/rules/`. */
export function readTable(reading: Reading, dialect: Dialect = findDialect(reading)): Graph {
  const { format, options } = reading;
  if (format === 'adjlist') return readAdjacencyList(reading, dialect);
  const preamble = readPreamble(dialect.comments);
  const table = {
    ...takeSample(reading.bytes, dialect),
    reading,
    dialect,
    declared: preamble.present,
  };
  const forced = format === 'adjacency';
  const edges =
    format === 'edgelist' ||
    table.declared ||
    (options.source ?? options.target ?? options.weight) !== undefined;
  const square = forced || !edges ? findSquare(table, forced) : undefined;
  if (square) return readAdjacencyTable(reading, dialect, square);
  if (forced) throw new ParseError('A square table needs at least two rows.');
  if (!edges && !options.header && listsNeighbors(table))
    return readAdjacencyList(reading, dialect);
  return readEdgeTable(table, preamble);
}
