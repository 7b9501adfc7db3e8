import { describe, type ErrorCode, FiedlerError } from '../errors.js';

/** A fault in a file or a text. */
export class ParseError extends FiedlerError {
  override name = 'ParseError';
  /** Counted from 1. Absent when no single line is at fault. */
  readonly line: number | undefined;

  constructor(message: string, line?: number, code: ErrorCode = 'INVALID_FILE') {
    super(code, message);
    this.line = line;
  }
}

export function invalidGraph(message: string): FiedlerError {
  return new FiedlerError('INVALID_GRAPH', message);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** A misspelt `weight` would otherwise give an unweighted graph in silence. */
export function checkFields(input: object, fields: readonly string[]): void {
  const unknown = Object.keys(input).find((name) => !fields.includes(name));
  if (unknown !== undefined) {
    throw invalidGraph(`Unknown field ${describe(unknown)}; the fields are ${fields.join(', ')}.`);
  }
}

function checkList(
  name: string,
  list: unknown,
  length?: number,
): asserts list is ArrayLike<unknown> {
  if (isList(list) && (length === undefined || list.length === length)) return;
  const size = length === undefined ? '' : ` of length ${length}`;
  throw invalidGraph(`${name} must be an array${size}, but it is ${describe(list)}.`);
}

/** The caller's integers, each checked to lie from 0 up to `limit`. May be the same array. */
export function toIndices(name: string, list: unknown, limit: number, length?: number): Int32Array {
  checkList(name, list, length);
  for (let i = 0; i < list.length; i++) {
    const index = list[i];
    if (typeof index !== 'number' || !Number.isInteger(index) || index < 0 || index >= limit) {
      throw invalidGraph(
        `${name}[${i}] must be an integer from 0 to ${limit - 1}, but it is ${describe(index)}.`,
      );
    }
  }
  return list instanceof Int32Array ? list : new Int32Array(list as ArrayLike<number>);
}

/** The caller's numbers. May be the same array. */
export function toNumbers(name: string, list: unknown, length: number): Float64Array {
  checkList(name, list, length);
  if (list instanceof Float64Array) return list;
  for (let i = 0; i < length; i++) {
    if (typeof list[i] !== 'number') {
      throw invalidGraph(`${name}[${i}] must be a number, but it is ${describe(list[i])}.`);
    }
  }
  return new Float64Array(list as ArrayLike<number>);
}
