import { isDigit, LOWER_CASE, MINUS, PLUS, POINT, SPACE, ZERO } from './ascii.js';
import { decode } from './encoding.js';

const LETTER_D = 100;
const LETTER_E = 101;

/** A double holds any 15 digits exactly, and any power of ten up to 10²². */
const EXACT_DIGITS = 15;
const EXACT_POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];
const LARGEST_EXPONENT = 250;

interface Cursor {
  position: number;
}

const cursor: Cursor = { position: 0 };

/** The number that fills a range of bytes, or NaN. `mark` is the decimal mark. */
export function parseNumber(
  bytes: Uint8Array,
  start: number,
  end: number,
  mark: number = POINT,
): number {
  cursor.position = start;
  const value = takeNumber(bytes, cursor, end, mark);
  return cursor.position === end ? value : NaN;
}

/**
 * The correctly rounded value of the decimal number at a cursor, which moves past it; NaN if there
 * is none. Fortran's exponents, as in 1D+02 and 1.0-100, are understood.
 */
export function takeNumber(bytes: Uint8Array, from: Cursor, end: number, mark: number): number {
  const start = from.position;
  if (start >= end) return NaN;
  const sign = bytes[start] === MINUS ? -1 : 1;
  const first = sign < 0 || bytes[start] === PLUS ? start + 1 : start;
  // The significant digits: nine in `head`, where arithmetic is quickest, and the rest in `tail`.
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let markAt = -1;
  let at = first;
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!isDigit(byte)) {
      if (byte !== mark || markAt >= 0) break;
      markAt = at;
    } else if (head < 1e8) head = (Math.imul(head, 10) + byte - ZERO) | 0;
    else {
      tail = tail * 10 + (byte - ZERO);
      tailDigits++;
    }
  }
  if (at - first === (markAt < 0 ? 0 : 1)) return NaN;
  from.position = at;
  const written = at < end && bytes[at] > SPACE ? takeExponent(bytes, from, end, markAt >= 0) : 0;
  const exponent = written - (markAt < 0 ? 0 : at - markAt - 1);
  if (tailDigits <= EXACT_DIGITS - 9 && Math.abs(exponent) < EXACT_POWERS.length) {
    const digits = head * EXACT_POWERS[tailDigits] + tail;
    return (
      sign * (exponent < 0 ? digits / EXACT_POWERS[-exponent] : digits * EXACT_POWERS[exponent])
    );
  }
  const fits = tailDigits <= EXACT_DIGITS && Math.abs(exponent) <= LARGEST_EXPONENT;
  const value = fits ? scale(head, tail, tailDigits, exponent) : NaN;
  if (!Number.isNaN(value)) return sign * value;
  return sign * Number(`${decode(bytes, first, at).replace(',', '.')}e${written}`);
}

/** Leaves the cursor alone, and returns 0, if no exponent is there. */
function takeExponent(bytes: Uint8Array, from: Cursor, end: number, afterMark: boolean): number {
  const letter = bytes[from.position] | LOWER_CASE;
  const lettered = letter === LETTER_E || letter === LETTER_D;
  let at = lettered ? from.position + 1 : from.position;
  const sign = bytes[at] === MINUS ? -1 : 1;
  if (sign < 0 || bytes[at] === PLUS) at++;
  const first = at;
  let exponent = 0;
  for (; at < end && isDigit(bytes[at]); at++)
    exponent = Math.min(exponent * 10 + (bytes[at] - ZERO), 1e9);
  if (at === first || !(lettered || (afterMark && at - first === 3))) return 0;
  from.position = at;
  return sign < 0 ? 0 - exponent : exponent;
}

/** Far above the error of the double-double arithmetic below, and far below that of a double. */
const MARGIN = 1e-28;

/** (head · 10^tailDigits + tail) · 10^exponent, or NaN if too near a tie to round with certainty. */
function scale(head: number, tail: number, tailDigits: number, exponent: number): number {
  const shifted = head * EXACT_POWERS[tailDigits];
  const digits = shifted + tail;
  const digitsError = tail - (digits - shifted) + productError(head, EXACT_POWERS[tailDigits]);
  const slot = 2 * (exponent + LARGEST_EXPONENT);
  if (powers[slot] === 0) powers.set(splitPower(exponent), slot);
  const power = powers[slot];
  const product = digits * power;
  const error = productError(digits, power) + digits * powers[slot + 1] + digitsError * power;
  const above = product + (error + product * MARGIN);
  return above === product + (error - product * MARGIN) ? above : NaN;
}

/** Each power of ten met so far, as the sum of two doubles. */
const powers = /* @__PURE__ */ new Float64Array(2 * (2 * LARGEST_EXPONENT + 1));

function splitPower(exponent: number): [number, number] {
  const magnitude = 10n ** BigInt(Math.abs(exponent));
  const unit = exponent < 0 ? 1n << 1000n : 1n;
  const scaled = exponent < 0 ? unit / magnitude : magnitude;
  const high = Number(scaled);
  return [high / Number(unit), Number(scaled - BigInt(high)) / Number(unit)];
}

/** What rounding takes from a · b, exactly, by Dekker's splitting into halves. */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function upperHalf(value: number): number {
  const raised = value * 134217729;
  return raised - (raised - value);
}
