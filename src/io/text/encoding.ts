import { describe } from '../../errors.js';
import { ParseError } from '../../graph/input.js';
import { checkBytes, concatenate, tooLarge } from '../bytes.js';
import { TAB } from './ascii.js';
import { withPlainSpaces } from './spaces.js';

/** Engines cannot make strings much longer. */
const MOST_TEXT_BYTES = 500_000_000;
const CHUNK = 1 << 20;
const HEAD = 1024;
const END_OF_FILE_MARK = 0x1a;

const utf8 = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

export function checkTextSize(size: number, most = MOST_TEXT_BYTES): void {
  if (size <= most) return;
  throw tooLarge(`${size} bytes would have to be read as one text, but the limit is ${most}`);
}

export function decode(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  checkTextSize(end - start);
  return utf8.decode(bytes.subarray(start, end));
}

/** The text in pieces of modest size. */
export function* decodeChunks(bytes: Uint8Array, decoder = new TextDecoder()): Generator<string> {
  // Streaming also avoids a short cut in Node 20 and 22 that takes Windows-1252 for Latin-1.
  for (let start = 0; start < bytes.length; start += CHUNK) {
    yield decoder.decode(bytes.subarray(start, start + CHUNK), { stream: true });
  }
  yield decoder.decode();
}

/** A file's text as UTF-8 without a byte-order mark, and the encoding it had. */
export function toUtf8(
  source: Uint8Array,
  given?: string,
): { bytes: Uint8Array; encoding: string } {
  // Readers are compiled for one kind of array, and Node's Buffer would be a second.
  const file = new Uint8Array(source.buffer, source.byteOffset, source.length);
  const head = String.fromCharCode(...file.subarray(0, HEAD));
  const ascii = isAscii(file);
  const encoding =
    given ?? markedEncoding(head) ?? (ascii || isUtf8(file) ? 'utf-8' : 'windows-1252');
  const decoder = createDecoder(encoding);
  let bytes = decoder.encoding === 'utf-8' ? file : transcode(file, decoder);
  while (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) bytes = bytes.subarray(3);
  if (bytes.at(-1) === END_OF_FILE_MARK) bytes = bytes.subarray(0, -1);
  if (bytes.subarray(0, HEAD).some(isBinary)) {
    throw new ParseError(
      'The content is not text; save the graph in a text format, or give the option `encoding`.',
    );
  }
  return { bytes: ascii ? bytes : withPlainSpaces(bytes), encoding: decoder.encoding };
}

function isBinary(byte: number): boolean {
  return byte < TAB;
}

function markedEncoding(head: string): string | undefined {
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === '\0') zeros[i % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) > head.length / 16) {
    return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
  }
  // A declaration that can be read byte by byte is not in UTF-16, and one of UTF-8 is checked.
  const declared = /^\s*<\?xml\s[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head)?.[1];
  return declared && !/^utf/i.test(declared) ? declared : undefined;
}

function createDecoder(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new ParseError(
      `The declared encoding ${describe(encoding)} is unknown; give the option \`encoding\`.`,
      1,
    );
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    for (const _ of decodeChunks(bytes, new TextDecoder('utf-8', { fatal: true })));
    return true;
  } catch {
    return false;
  }
}

function isAscii(bytes: Uint8Array): boolean {
  const lead = -bytes.byteOffset & 3;
  if (bytes.length < HEAD) return bytes.every((byte) => byte < 0x80);
  const words = new Int32Array(
    bytes.buffer,
    bytes.byteOffset + lead,
    ((bytes.length - lead) >> 4) << 2,
  );
  let bits = 0;
  for (let i = 0; i < words.length; i += 4)
    bits |= words[i] | words[i + 1] | words[i + 2] | words[i + 3];
  const ends = [bytes.subarray(0, lead), bytes.subarray(lead + words.byteLength)];
  return (bits & 0x80808080) === 0 && ends.every(isAscii);
}

function transcode(bytes: Uint8Array, decoder: TextDecoder): Uint8Array {
  const encoder = new TextEncoder();
  const chunks = Array.from(decodeChunks(bytes, decoder), (text) => encoder.encode(text));
  checkBytes(chunks.reduce((size, chunk) => size + chunk.length, 0));
  return concatenate(chunks);
}
