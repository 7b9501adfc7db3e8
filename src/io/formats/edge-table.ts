import { describe, FiedlerError } from '../../errors.js';
import type { Graph } from '../../graph/graph.js';
import { missingWeights } from '../../graph/network.js';
import type { Reading } from '../reading.js';
import { type Columns, chooseColumns, NONE } from '../table/columns.js';
import type { Dialect } from '../table/dialect.js';
import { dictionaryWeight, isDictionary } from '../table/dictionary.js';
import { checkFirstRow, noteComments, noteLookAlikes } from '../table/doubts.js';
import { findHeading, type Heading } from '../table/header.js';
import { Labels } from '../table/labels.js';
import { Numbers } from '../table/numbers.js';
import { type Preamble, readPreamble } from '../table/preamble.js';
import { Rows } from '../table/rows.js';
import type { Sample } from '../table/sample.js';

const USUAL_ROW_BYTES = 10;
const WEIGHT_ADVICE = 'choose another column with the option `weight`, or use `unweighted`';

/** Edge lists and CSV: one edge to a row. */
export function readEdgeTable(reading: Reading, dialect: Dialect, sample: Sample): Graph {
  const preamble = readPreamble(dialect.comments);
  const heading = findHeading(sample.rows, dialect, reading);
  const columns = chooseColumns(heading, reading, preamble.structure !== undefined);
  const plain = dialect.delimiter === ' ' || (dialect.delimiter === '\t' && !heading.names);
  reading.format = plain ? 'edgelist' : 'csv';
  const labels =
    heading.body.length > 0 ? readEdges(reading, dialect, heading, columns, preamble) : [];
  const graph = reading.collector.build(labels.length, labels);
  if (!preamble.structure) checkFirstRow(graph, heading, columns, dialect, reading);
  noteLookAlikes(labels, reading.notes);
  return graph;
}

/** Returns the labels. */
function readEdges(
  reading: Reading,
  dialect: Dialect,
  { names, body }: Heading,
  columns: Columns,
  { structure, checkRows }: Preamble,
): string[] {
  const { bytes, collector, notes, options } = reading;
  const { source, target, weight, type, fewest, most } = columns;
  const rows = new Rows(bytes, dialect, body[0]);
  const numbers = new Numbers(
    reading,
    dialect,
    body.map(({ fields }) => fields[weight] ?? ''),
    WEIGHT_ADVICE,
  );
  const labels: string[] = [];
  // The two sides of a bipartite graph are numbered separately, each from 1.
  const left = new Labels(labels, bytes.length, structure === 'bip' ? 'L' : '');
  const right = structure === 'bip' ? new Labels(labels, bytes.length, 'R') : left;
  const directed = structure !== 'sym';
  // Room that is never written to costs nothing, while growing would copy.
  collector.reserve(Math.ceil(bytes.length / USUAL_ROW_BYTES), directed);
  let weighted = 0;
  let dictionaries = 0;
  let totalWeight = 0;
  while (rows.next()) {
    if (rows.count < fewest || rows.count > most || rows.isEmpty(source) || rows.isEmpty(target)) {
      throw misshapenRow(rows, columns, dialect);
    }
    let value: number | undefined;
    if (weight !== NONE && !rows.isEmpty(weight)) {
      if (isDictionary(rows, weight)) {
        dictionaries++;
        value = dictionaryWeight(rows, weight, reading);
      } else value = numbers.read(rows, weight);
    }
    if (value !== undefined) weighted++;
    totalWeight += value ?? 1;
    const from = left.vertexOf(rows, source);
    const to = right.vertexOf(rows, target);
    const arc = type === NONE ? directed : !/^(undirected|mutual)$/i.test(rows.text(type));
    collector.add(from, to, value ?? 1, arc, rows.line);
  }
  checkRows(collector.length, totalWeight);
  if (weighted > 0) reading.weight ??= names?.[weight] ?? `column ${weight + 1}`;
  if (weighted > 0 && weighted < collector.length)
    notes.push(missingWeights(collector.length - weighted));
  if (weighted === 0 && dictionaries > 0 && options.weight !== undefined) {
    throw new FiedlerError(
      'INVALID_OPTION',
      `The option \`weight\` is ${describe(options.weight)}, but no edge has that attribute.`,
    );
  }
  noteComments(rows.doubtfulComments, dialect, labels, notes);
  if (right !== left)
    notes.push('The graph is bipartite, so labels begin with L or R for their side.');
  return labels;
}

function misshapenRow(
  rows: Rows,
  { source, target, fewest, most }: Columns,
  { delimiter }: Dialect,
): Error {
  const row = describe(rows.texts().join(delimiter));
  if (rows.isEmpty(source) || rows.isEmpty(target)) {
    return rows.error(
      `An edge needs two ends, in columns ${source + 1} and ${target + 1}, but this row is ${row}; complete or remove it, or check the option \`delimiter\`.`,
    );
  }
  return rows.error(
    `The row ${row} has ${rows.count} fields where others have ${rows.count > most ? most : fewest}; quote any field that contains ${describe(delimiter)}, or give the option \`format\` if this is not an edge list.`,
  );
}
