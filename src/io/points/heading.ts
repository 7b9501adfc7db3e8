// Where a table of points begins, and what its columns are called.

import { describe } from '../../errors.js';
import { ParseError } from '../../graph/input.js';
import { skippedTitle } from '../reading.js';
import { commentedNames } from '../table/dialect.js';
import { Rows } from '../table/rows.js';
import { allDiffer, columnOf, hasFraction, isNumbering } from '../table/rules/evidence.js';
import { looksNumeric, type SampleRow, type Table } from '../table/sample.js';
import { FAILED_FORMULA } from '../table/spelling.js';

export interface PointHeading {
  readonly names?: readonly string[];
  readonly width: number;
  /** The sample's rows below the title and header. */
  readonly body: readonly SampleRow[];
}

export function isMissing(field = ''): boolean {
  return /^(|<?na>?|n\/a|nan|null|none|[-–?.])$/i.test(field) || FAILED_FORMULA.test(field);
}

export function isWord(field: string): boolean {
  return !isMissing(field) && !looksNumeric(field);
}

/** Numbers with a few words among them are still numbers, so that the words get an error. */
export function holdsText(rows: readonly SampleRow[], column: number): boolean {
  const fields = columnOf(rows, column).filter((field) => !isMissing(field));
  return 2 * fields.filter(isWord).length > fields.length;
}

export function findPointHeading(table: Table): PointHeading {
  const { reading, dialect } = table;
  const top = table.rows.findIndex((row, index) => !isTitle(row, table.rows[index + 1]));
  const rows = table.rows.slice(top);
  const [first, ...rest] = rows;
  if (!rows.some(({ fields }) => fields.some(looksNumeric)) && table.complete) {
    throw new ParseError(
      'No column holds numbers; give one point on each line, and check the option `delimiter`.',
    );
  }
  for (const { line, fields } of table.rows.slice(0, top))
    reading.notes.push(skippedTitle(line, fields.join(dialect.delimiter)));
  const written = (row: SampleRow): number => {
    const reader = new Rows(reading.bytes, dialect, row);
    reader.next();
    return reader.written;
  };
  if (!(reading.options.header ?? (rest.length > 0 && isHeader(first, rest, reading.notes)))) {
    return {
      names: commentedNames(dialect, first.fields.length),
      width: written(first),
      body: rows,
    };
  }
  if (rest.length === 0) throw new ParseError('The table has a header, but no rows.', first.line);
  const names = lacksCorner(written(first), rest) ? ['', ...first.fields] : first.fields;
  const width = Math.max(names.length, Math.min(written(first), written(rest[0])));
  return { names, width, body: rest };
}

/** Words above further words, or alone above a wide row. */
function isTitle({ fields }: SampleRow, next: SampleRow | undefined): boolean {
  const isWordy = (row: readonly string[]): boolean => row.filter(Boolean).every(isWord);
  if (!next || !isWordy(fields)) return false;
  if (fields.length === 1 && next.fields.length > 2) return true;
  return isWordy(next.fields) && next.fields.filter(Boolean).length > fields.filter(Boolean).length;
}

/** R heads every column but that of the row names. */
function lacksCorner(headings: number, rest: readonly SampleRow[]): boolean {
  const side = columnOf(rest, 0);
  const wider = rest.filter(({ fields }) => fields.length === headings + 1);
  return 2 * wider.length > rest.length && allDiffer(side) && !side.some(hasFraction);
}

function isHeader(first: SampleRow, rest: readonly SampleRow[], notes: string[]): boolean {
  const { fields, line } = first;
  const shift = Number(lacksCorner(fields.length, rest));
  const numeric = fields.map((_, column) => column).filter((c) => !holdsText(rest, c + shift));
  const above = numeric.map((column) => fields[column]);
  const [words, numbers] = [above.filter(isWord), above.filter(looksNumeric)];
  if (words.length >= Math.max(numbers.length, 1)) return true;
  const corner = fields[0] === '' && columnOf(rest, 0).length === rest.length;
  const counting = numbers.length > 1 && isNumbering(numbers);
  const rises = (row: readonly string[]): boolean =>
    row
      .filter(looksNumeric)
      .every((field, i, all) => i === 0 || Number(all[i - 1]) < Number(field));
  const below = rest.map((row) => numeric.map((column) => row.fields[column + shift] ?? ''));
  const onlyWhole = !numbers.some(hasFraction) && below.every((row) => row.some(hasFraction));
  // Times, doses and years head the columns of heatmaps, and pandas numbers those that have no names.
  const ordered =
    numbers.length > 2 && rises(numbers) && (onlyWhole || (rest.length > 5 && !below.some(rises)));
  const rowNames =
    corner && (holdsText(rest, 0) || (allDiffer(columnOf(rest, 0)) && (counting || ordered)));
  if (rowNames || (counting && words.length > 0)) return true;
  if (ordered || (counting && (onlyWhole || shift > 0))) {
    notes.push(
      `Line ${line} was taken as a header of numbers; \`header: false\` reads it as a point.`,
    );
    return true;
  }
  if (words.length > 0) {
    throw new ParseError(
      `The first row has ${describe(words[0])} among numbers; correct it, or if the row is a header, use the option \`header\`.`,
      line,
    );
  }
  if (counting || (numbers.length > 1 && onlyWhole && rest.length > 5))
    notes.push(`Line ${line} was taken as a point; if it is a header, use the option \`header\`.`);
  return false;
}
