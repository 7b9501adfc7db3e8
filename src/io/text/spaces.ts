import { COMMA, isDigit, SPACE } from './ascii.js';

/** The no-break space in UTF-8. */
const FIRST = 0xc2;
const SECOND = 0xa0;
const SEMICOLON = 59;

/** Text pasted from pages has no-break spaces. Those that pad a field or part two numbers become spaces. */
export function withPlainSpaces(bytes: Uint8Array): Uint8Array {
  let plain: Uint8Array | undefined;
  let copied = 0;
  let length = 0;
  for (let start = bytes.indexOf(FIRST); start >= 0; ) {
    let end = start;
    while (bytes[end] === FIRST && bytes[end + 1] === SECOND) end += 2;
    const [before = SPACE, after = SPACE] = [bytes[start - 1], bytes[end]];
    if (
      end > start &&
      (separates(before) || separates(after) || (isDigit(before) && isDigit(after)))
    ) {
      plain ??= new Uint8Array(bytes.length);
      plain.set(bytes.subarray(copied, start), length);
      length += start - copied;
      plain[length++] = SPACE;
      copied = end;
    }
    start = bytes.indexOf(FIRST, Math.max(end, start + 1));
  }
  plain?.set(bytes.subarray(copied), length);
  return plain?.subarray(0, length + bytes.length - copied) ?? bytes;
}

function separates(byte: number): boolean {
  return byte <= SPACE || byte === COMMA || byte === SEMICOLON;
}
