import { describe } from '../../errors.js';
import { filledFrom } from '../../graph/entry-list.js';
import { ParseError } from '../../graph/input.js';
import { HEAD_BYTES } from '../bytes.js';
import { announcedFormat } from '../detect/announced.js';
import { refuseForeignBytes, refuseForeignText } from '../detect/foreign.js';
import { BANNER } from '../formats/matrix-market.js';
import { startReading } from '../reading.js';
import { findDialect } from '../table/dialect.js';
import { nameOf } from '../table/headings.js';
import { Numbers } from '../table/numbers.js';
import { Rows } from '../table/rows.js';
import { columnOf } from '../table/rules/evidence.js';
import { looksNumeric, type Table, takeSample } from '../table/sample.js';
import { decode, toUtf8 } from '../text/encoding.js';
import { parseNumber } from '../text/number.js';
import { fromCell } from '../write/cell.js';
import { askedColumns, headsRowNames } from './columns.js';
import { findPointHeading, holdsText, isMissing, type PointHeading } from './heading.js';
import type { PointOptions } from './options.js';
import type { Sheet } from './sheet.js';

/** CSV and its kin, with one point to a row. */
export function readPointTable(file: Uint8Array, options: PointOptions, notes: string[]): Sheet {
  refuseForeignBytes(file);
  const { bytes } = toUtf8(file, options.encoding);
  const { name, header, delimiter, decimal } = options;
  const reading = { ...startReading(bytes, { name, header, delimiter, decimal }, 'csv'), notes };
  const dialect = findDialect(reading);
  const table = { ...takeSample(bytes, dialect), reading, dialect, declared: false };
  if (table.rows.length === 0) throw new ParseError('The file holds no points.');
  refuseOtherFormats(table);
  const heading = findPointHeading(table);
  const { names, width, body } = heading;
  const { chosen, label } = askedColumns(options, heading);
  const isText = (column: number): boolean =>
    !chosen?.includes(column) &&
    (chosen !== undefined ||
      column === label ||
      holdsText(body, column) ||
      headsRowNames(names, column));
  const columns = Array.from({ length: width }, (_, column) => column);
  return readRows(table, heading, columns.filter(isText));
}

/** The numbers of a matrix or a mesh would pass for points. */
function refuseOtherFormats({ reading: { bytes }, dialect, rows: [{ position, line }] }: Table) {
  const head = decode(bytes, position, Math.min(position + HEAD_BYTES, bytes.length)).trimStart();
  const format = dialect.comments.some((text) => BANNER.test(text))
    ? 'mtx'
    : announcedFormat(head, '');
  if (format) {
    throw new ParseError(
      `The file is in the format ${format}, but points come from a table or a .npy file; save them as CSV, or read this as a graph.`,
    );
  }
  refuseForeignText(head, '', line);
}

function readRows(table: Table, { names, width, body }: PointHeading, wordy: number[]): Sheet {
  const { reading, dialect } = table;
  const texts = new Map(wordy.map((column): [number, string[]] => [column, []]));
  const lists = Array.from({ length: width }, (_, column) => texts.get(column));
  const examples = lists.flatMap((list, column) => (list ? [] : columnOf(body, column)));
  const advice = 'correct it, or choose other columns with the option `columns`';
  const numbers = new Numbers(reading, dialect, examples.filter(looksNumeric), advice, 'number');
  const rows = new Rows(reading.bytes, dialect, body[0]);
  const lines: number[] = [];
  const rowError = (row: number, fault: string) =>
    new ParseError(`Row ${row + 1} ${fault}`, lines[row]);

  const readNumber = (column: number): number => {
    if (rows.isEmpty(column)) return NaN;
    const value = parseNumber(rows.data, rows.starts[column], rows.ends[column], numbers.markByte);
    if (!Number.isNaN(value)) return value;
    const text = rows.text(column);
    if (isMissing(text)) return NaN;
    if (looksNumeric(text)) return numbers.read(rows, column);
    const fault = `has ${describe(text)} in column ${describe(nameOf(names, column))}`;
    throw rowError(lines.length - 1, `${fault}, which is no number; ${advice}.`);
  };

  let cells: Float64Array = new Float64Array(width * body.length);
  let used = 0;
  let gap: number | undefined;
  for (let expected = body[0].line; rows.next(); expected = rows.cursor.line) {
    if (rows.line > expected) gap ??= expected;
    lines.push(rows.line);
    if (rows.count > width || rows.written < width) {
      const found = rows.count > width ? rows.count : rows.written;
      throw rowError(
        lines.length - 1,
        `has ${found} fields, but the ${names ? 'header' : 'first row'} has ${width}; give every row the same columns.`,
      );
    }
    if (used === cells.length) cells = filledFrom(new Float64Array(2 * used), cells);
    for (let column = 0; column < width; column++) {
      lists[column]?.push(fromCell(rows.text(column)));
      cells[used++] = lists[column] ? NaN : readNumber(column);
    }
  }
  if (gap)
    reading.notes.push(`Empty lines and comments, first on line ${gap}, do not count as rows.`);
  return { rowCount: lines.length, width, names, cells: cells.subarray(0, used), texts, rowError };
}
