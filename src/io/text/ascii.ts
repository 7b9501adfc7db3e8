export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const HASH = 35;
export const PERCENT = 37;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const POINT = 46;
export const ZERO = 48;
/** Setting this bit puts a letter in lower case. */
export const LOWER_CASE = 32;

/** Nine digits always fit in 31 bits. */
export const MOST_DIGITS = 9;

export function isBlank(byte: number): boolean {
  return byte === SPACE || byte === TAB;
}

export function isLineEnd(byte: number): boolean {
  return byte === LF || byte === CR;
}

export function isDigit(byte: number): boolean {
  return (byte - ZERO) >>> 0 <= 9;
}

/** The start of the next line, given the end of one: LF, CR, CR LF, or the CR CR LF of a double conversion. */
export function afterLineEnd(bytes: Uint8Array, end: number): number {
  if (end + 1 >= bytes.length) return bytes.length;
  if (bytes[end] === LF) return end + 1;
  if (bytes[end + 1] === LF) return end + 2;
  return bytes[end + 1] === CR && bytes[end + 2] === LF ? end + 3 : end + 1;
}

export function findLineEnd(bytes: Uint8Array, start: number): number {
  let end = start;
  while (end < bytes.length && !isLineEnd(bytes[end])) end++;
  return end;
}

/** Takes a run of empty lines at a tenth of the cost of taking them one by one. */
export function skipEmptyLines(
  bytes: Uint8Array,
  cursor: { position: number; line: number },
): void {
  let at = cursor.position;
  while (at < bytes.length - 1 && bytes[at] === LF) at++;
  cursor.line += at - cursor.position;
  cursor.position = at;
}
