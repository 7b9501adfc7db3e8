// Which columns are coordinates. Numbers are left out, or doubted, only with a note.
import { describe, FiedlerError } from '../../errors.js';
import { resolveColumn } from '../table/columns.js';
import { nameOf, normalize } from '../table/headings.js';
import { allDiffer, isNumbering } from '../table/rules/evidence.js';
import { isWord } from './heading.js';
import type { PointFile, PointOptions } from './options.js';
import { holdsOnly, numbersIn, type Sheet } from './sheet.js';

export type Reason = PointFile['omitted'][number]['reason'];

const ROW_HEADING = /^(index|idx|unnamed0|(row|sample)?(id|no|nr|number)|row(names?)?)$/;
const KEY_HEADING = /[\s._-](id|Id|ID)$|[a-z](Id|ID)$/;
const CLASS_HEADING =
  /^(class|label|target|species|category|cluster|group|digit|outcome)(e?s|label)?$/;
/** In fewer rows, measurements often count upward or repeat by chance. */
const TELLING_ROWS = 10;
const MOST_CLASSES = 50;
const MOST_SUSPECTS = 4;

/** The columns that the options name, counted from 0. */
export function askedColumns(
  options: PointOptions,
  { names, width }: Pick<Sheet, 'names' | 'width'>,
): { chosen?: number[]; label?: number } {
  const chosen = options.columns?.map(
    (each) => resolveColumn('columns', each, names, width) as number,
  );
  const label = resolveColumn('label', options.label, names, width);
  const twice = [...(chosen ?? []), label].find((column, i, all) => all.indexOf(column) < i);
  if (twice === undefined) return { chosen, label };
  throw new FiedlerError(
    'INVALID_OPTION',
    `Column ${describe(nameOf(names, twice))} is chosen twice; name it once among the options \`columns\` and \`label\`.`,
  );
}

/** pandas and R leave the heading of their index empty. */
export function headsRowNames(names: Sheet['names'], column: number): boolean {
  const name = names?.[column];
  if (name === undefined) return false;
  return (
    (column === 0 && /^#?$/.test(name)) ||
    ROW_HEADING.test(normalize(name)) ||
    KEY_HEADING.test(name)
  );
}

/** For each column, why it is no coordinate, or nothing if it is one. */
export function judgeColumns(
  sheet: Sheet,
  label: number | undefined,
  notes: string[],
): (Reason | undefined)[] {
  const { names, texts } = sheet;
  const note = (column: number, text: string): void => {
    notes.push(
      `Column ${describe(nameOf(names, column))} ${text}; the option \`columns\` chooses the coordinates.`,
    );
  };
  const reasons = Array.from({ length: sheet.width }, (_, column): Reason | undefined => {
    const words = texts.get(column);
    if (column === label) return 'names';
    if (words?.some(isWord)) return 'text';
    if (words)
      return headsRowNames(names, column) || isNumbering(words) ? 'row numbers' : 'not chosen';
    if (holdsOnly(sheet, column, Number.isNaN)) return 'empty';
    return CLASS_HEADING.test(normalize(names?.[column] ?? '')) ? 'classes' : undefined;
  });
  const open = reasons.flatMap((reason, column) => (reason ? [] : [column]));
  for (const column of open.length > 1 ? suspects(sheet, open) : []) {
    const others = open.filter((other) => other !== column && !reasons[other]);
    const suspicion = suspect(sheet, column, others);
    if (suspicion?.evident && others.length > 0) reasons[column] = suspicion.reason;
    else if (suspicion) note(column, `may hold ${suspicion.reason}, but was taken as a coordinate`);
  }
  for (const [column, reason] of reasons.entries()) {
    if (reason === 'classes' || (reason === 'row numbers' && names?.[column] !== ''))
      note(column, `seems to hold ${reason}, and was left out`);
  }
  return reasons;
}

/** An index or a class stands at an end, or is one of a few columns of whole numbers. */
function suspects(sheet: Sheet, open: readonly number[]): Set<number> {
  const ends = [open[0], ...open.slice(-1)];
  const whole: number[] = [];
  for (const column of open) {
    if (holdsOnly(sheet, column, Number.isInteger)) whole.push(column);
    if (whole.length > MOST_SUSPECTS) return new Set(ends);
  }
  return new Set(whole);
}

/** What the values of a column show, beside the `others` that hold numbers. */
function suspect(
  sheet: Sheet,
  column: number,
  others: readonly number[],
): { reason: Reason; evident: boolean } | undefined {
  const { rowCount, names } = sheet;
  if (rowCount < 3 || !holdsOnly(sheet, column, Number.isInteger)) return undefined;
  const values = numbersIn(sheet, column);
  const { counts, gapless } = tally(values);
  const telling = rowCount >= TELLING_ROWS;
  const leads = column < others[0];
  const isAlone = (): boolean => !others.some((other) => holdsOnly(sheet, other, Number.isInteger));
  if (counts.length === rowCount) {
    const rises = values.every((value, row) => row === 0 || values[row - 1] < value);
    if (!(telling ? gapless || (leads && rises) : gapless && rises)) return undefined;
    return {
      reason: 'row numbers',
      evident: gapless && (leads ? telling || isAlone() : telling && rises && values[0] <= 1),
    };
  }
  if (!telling || !isFew(counts, rowCount)) return undefined;
  const named = typeof nameOf(names, column) === 'string';
  if (isAlone())
    return {
      reason: 'classes',
      evident: !named && others.length > 1 && (leads || column > others[others.length - 1]),
    };
  // Among whole numbers, classes are numbered without gaps, and of like sizes, where counts and pixels are not.
  const even = 4 * Math.min(...counts) * counts.length >= rowCount;
  const beside = tally(numbersIn(sheet, others[leads ? 0 : others.length - 1]));
  const unlike = beside.counts.length !== counts.length;
  return gapless && even && unlike ? { reason: 'classes', evident: false } : undefined;
}

function isFew(counts: readonly number[], rowCount: number): boolean {
  return counts.length > 1 && counts.length <= Math.min(MOST_CLASSES, rowCount / 3);
}

/** How often each value occurs, and whether they fill their range. */
function tally(values: Float64Array): { counts: number[]; gapless: boolean } {
  const ascending = values.toSorted();
  const counts: number[] = [];
  for (const [i, value] of ascending.entries()) {
    if (value === ascending[i - 1]) counts[counts.length - 1]++;
    else counts.push(1);
  }
  return { counts, gapless: ascending[values.length - 1] - ascending[0] === counts.length - 1 };
}

/** The column that tells the rows apart: words for choice, or else their numbers. */
export function findNames(
  sheet: Sheet,
  reasons: readonly (Reason | undefined)[],
): number | undefined {
  return (['text', 'row numbers'] as const)
    .flatMap((wanted) => reasons.flatMap((reason, column) => (reason === wanted ? [column] : [])))
    .find((column) => allDiffer(['', ...wordsIn(sheet, column)]));
}

export function wordsIn(sheet: Sheet, column: number): readonly string[] {
  return sheet.texts.get(column) ?? Array.from(numbersIn(sheet, column), String);
}
