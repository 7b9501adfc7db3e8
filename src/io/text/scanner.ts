import { describe } from '../../errors.js';
import { ParseError } from '../../graph/input.js';
import {
  afterLineEnd,
  findLineEnd,
  isBlank,
  isDigit,
  isLineEnd,
  LF,
  MOST_DIGITS,
  POINT,
  SPACE,
  skipEmptyLines,
  ZERO,
} from './ascii.js';
import { decode } from './encoding.js';
import { parseNumber, takeNumber } from './number.js';

/** Words and whole lines are only read from headers and for messages. */
const LONGEST_TEXT = 4096;

/** Reads the blank-separated fields of a text line by line, without making strings of numbers. */
export class Scanner {
  readonly bytes: Uint8Array;
  position = 0;
  line = 1;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get finished(): boolean {
    return this.position >= this.bytes.length;
  }

  /** Skips blanks, and returns the next byte without taking it. The text ends in a notional LF. */
  peek(): number {
    const { bytes } = this;
    for (let at = this.position; at < bytes.length; at++) {
      if (isBlank(bytes[at])) continue;
      this.position = at;
      return bytes[at];
    }
    this.position = bytes.length;
    return LF;
  }

  atLineEnd(): boolean {
    return isLineEnd(this.peek());
  }

  /** Skips whatever is left of this line. */
  nextLine(): void {
    this.position = afterLineEnd(this.bytes, findLineEnd(this.bytes, this.position));
    this.line++;
  }

  /** Moves to the next line, and throws if anything is left of this one. */
  endLine(): void {
    if (!this.atLineEnd()) throw this.expected('the end of the line');
    this.nextLine();
  }

  /** Skips empty lines and those that begin with `comment`. False at the end of the text. */
  findContent(comment: number): boolean {
    for (; !this.finished; this.nextLine()) {
      skipEmptyLines(this.bytes, this);
      const byte = this.peek();
      if (byte !== comment && !isLineEnd(byte)) return true;
    }
    return false;
  }

  /** A whole number from 0. `what` names it in an error. */
  integer(what: string): number {
    const { bytes } = this;
    this.peek();
    const start = this.position;
    let at = start;
    let value = 0;
    for (; at < bytes.length; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 > 9) break;
      value = value * 10 + digit;
    }
    if (at === start || (at < bytes.length && bytes[at] > SPACE)) return this.oddInteger(what);
    this.position = at;
    return value;
  }

  /** A vertex number from 1 to `count`, as an index from 0. */
  vertex(count: number): number {
    const number = this.integer('a vertex number');
    if (number < 1 || number > count) throw this.outOfRange(number, count);
    return (number - 1) | 0;
  }

  /**
   * Takes as many of the line's vertex numbers as are plain and fit, as indices from 0, and
   * returns how much of `into` is then used. It is `vertex` without the cost of a call for each.
   */
  takeVertices(into: Int32Array, used: number, count: number): number {
    const { bytes } = this;
    const last = bytes.length - 1;
    let filled = used;
    let at = this.position;
    while (at < last && filled < into.length) {
      let end = bytes[at] === SPACE ? at + 1 : at;
      let byte = bytes[end];
      let number = 0;
      for (; isDigit(byte) && end < last; byte = bytes[++end]) {
        number = (Math.imul(number, 10) + byte - ZERO) | 0;
      }
      if (byte > SPACE || end - at > MOST_DIGITS || number < 1 || number > count) break;
      into[filled++] = number - 1;
      at = end;
    }
    this.position = at;
    return filled;
  }

  vertexWeight(): number {
    const end = this.wordEnd();
    const value = parseNumber(this.bytes, this.position, end);
    if (!(value >= 0 && value < Infinity)) throw this.expected('a vertex weight of at least 0');
    this.position = end;
    return value;
  }

  /** NaN and infinities pass, so that the builder can name their edge. */
  weight(): number {
    this.peek();
    const { bytes, position } = this;
    const value = takeNumber(bytes, this, bytes.length, POINT);
    const whole = this.position === bytes.length || bytes[this.position] <= SPACE;
    if (whole && !Number.isNaN(value)) return value;
    this.position = position;
    const special = nonFinite(this.textUpTo(this.wordEnd()));
    if (special === undefined) throw this.expected('a weight');
    this.word();
    return special;
  }

  word(): string {
    const end = this.wordEnd();
    const word = this.textUpTo(end);
    this.position = end;
    return word;
  }

  /** What is left of the line, which is not taken. */
  restOfLine(): string {
    this.peek();
    return this.textUpTo(findLineEnd(this.bytes, this.position)).trimEnd();
  }

  error(message: string): ParseError {
    return new ParseError(message, this.line);
  }

  expected(what: string): ParseError {
    let found = describe(this.textUpTo(this.wordEnd()));
    if (this.atLineEnd()) found = `the end of the ${this.finished ? 'file' : 'line'}`;
    return this.error(`Expected ${what}, but found ${found}.`);
  }

  private outOfRange(number: number, count: number): ParseError {
    const hint = number === 0 ? ' (this format does not count from 0)' : '';
    return this.error(`Vertex ${number} is out of range: vertices run from 1 to ${count}${hint}.`);
  }

  /** Numerical programs write integers as 3.0 or 3e+00 too. */
  private oddInteger(what: string): number {
    const end = this.wordEnd();
    const value = parseNumber(this.bytes, this.position, end);
    if (!Number.isInteger(value) || value < 0) throw this.expected(what);
    this.position = end;
    return value;
  }

  wordEnd(): number {
    const { bytes } = this;
    this.peek();
    let end = this.position;
    while (end < bytes.length && !isBlank(bytes[end]) && !isLineEnd(bytes[end])) end++;
    return end;
  }

  private textUpTo(end: number): string {
    return decode(this.bytes, this.position, Math.min(end, this.position + LONGEST_TEXT));
  }
}

/** The value of a word such as `nan` or `-Inf`. */
export function nonFinite(word: string): number | undefined {
  if (/^[+-]?inf(inity)?$/i.test(word)) return word[0] === '-' ? -Infinity : Infinity;
  return /^[+-]?nan$/i.test(word) ? NaN : undefined;
}
