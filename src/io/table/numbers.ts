import { describe } from '../../errors.js';
import type { Reading } from '../reading.js';

import { parseNumber } from '../text/number.js';
import { nonFinite } from '../text/scanner.js';
import type { Dialect } from './dialect.js';
import type { Rows } from './rows.js';

type Mark = '.' | ',';

const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ',': /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

/** Reads a table's numbers, holding the whole file to one decimal mark. */
export class Numbers {
  private mark: Mark | undefined;
  /** Whether the mark is certain enough for the other one to be taken as grouping thousands. */
  private certain: boolean;
  private readonly semicolons: boolean;
  private readonly advice: string;
  private readonly noun: string;

  /** `examples` are some of the numbers to come, and `advice` is given for a field that is none. */
  constructor(
    { options }: Reading,
    { delimiter }: Dialect,
    examples: readonly string[],
    advice: string,
    noun = 'weight',
  ) {
    this.mark = options.decimal ?? examples.map(evidentMark).find(Boolean);
    this.certain = options.decimal !== undefined;
    this.semicolons = delimiter === ';';
    this.advice = advice;
    this.noun = noun;
  }

  read(rows: Rows, field: number): number {
    if (rows.integers[field] >= 0) return rows.integers[field];
    const value = parseNumber(rows.data, rows.starts[field], rows.ends[field], this.markByte);
    return Number.isNaN(value) ? this.readUnusual(rows, rows.text(field)) : value;
  }

  /** No byte at all, until a number settles the mark. */
  get markByte(): number {
    return this.mark?.charCodeAt(0) ?? -1;
  }

  private readUnusual(rows: Rows, original: string): number {
    const special = nonFinite(original);
    if (special !== undefined) return special;
    const text = original.replace('−', '-').replace(/(?<=\d)['’\s](?=\d{3}(\D|$))/g, '');
    if (!/^[-+]?[.,]?\d[\d.,]*([ed][-+]?\d+)?$/i.test(text)) {
      throw rows.error(`Expected a ${this.noun}, but found ${describe(original)}; ${this.advice}.`);
    }
    const evident = evidentMark(text);
    // 1.234 and 1,234 fit both marks. Semicolons go with decimal commas, and the other mark is then refused.
    if (/[.,]/.test(text)) this.mark ??= evident ?? (this.semicolons ? ',' : '.');
    const mark = this.mark ?? '.';
    const grouped = GROUPED[mark].test(text) && (this.certain || evident === mark);
    this.certain ||= grouped;
    const plain = grouped ? text.replaceAll(mark === '.' ? ',' : '.', '') : text;
    const bytes = new TextEncoder().encode(plain);
    const value = parseNumber(bytes, 0, bytes.length, mark.charCodeAt(0));
    if (!Number.isNaN(value)) return value;
    throw rows.error(
      `In ${describe(original)} it is unclear which mark is the decimal one and which groups thousands; write all ${this.noun}s alike, or settle it with the option \`decimal\`.`,
    );
  }
}

/** The decimal mark that a number must have, if it cannot be read with the other. */
function evidentMark(text: string): Mark | undefined {
  const fits = (mark: Mark): boolean =>
    GROUPED[mark].test(text) ||
    new RegExp(`^[-+]?\\d*([${mark}]\\d*)?([ed][-+]?\\d+)?$`, 'i').test(text);
  if (fits('.') === fits(',')) return undefined;
  return fits('.') ? '.' : ',';
}
