import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { HEAD_BYTES, MOST_BYTES } from '../io/bytes.js';
import type { ParseOptions } from '../io/options.js';
import type { PlainFile } from '../io/parse.js';
import { decode, toUtf8 } from '../io/text/encoding.js';
import { withPlainSpaces } from '../io/text/spaces.js';

/** A smaller file takes less memory than Node itself. */
const LARGE_BYTES = 8_000_000;
/** The text of larger pieces outlives the young heap: 64 kB add 25 MB for each million edges. */
const PIECE_BYTES = 1 << 13;
const TAG_END = 62;

/**
 * A large XML file in UTF-8, to be parsed without being held: its text is several times the size
 * of its graph. Any other file, or one that cannot be read, is left to the usual route.
 */
export function openLargeXml(path: string | URL, options: ParseOptions): PlainFile | undefined {
  const { format = 'graphml', encoding, member } = options;
  if ((format !== 'graphml' && format !== 'gexf') || (encoding ?? member)) return undefined;
  try {
    const { size } = statSync(path);
    if (size < LARGE_BYTES || size > MOST_BYTES) return undefined;
    const [bytes] = pieces(path, 0, HEAD_BYTES);
    const isXml = /^\s*<(\?xml|graphml|gexf)\b/.test(decode(bytes, 0, 100));
    if (!isXml || toUtf8(bytes).encoding !== 'utf-8') return undefined;
    for (const piece of pieces(path, 0, PIECE_BYTES)) if (!isUtf8(piece)) return undefined;
    return { bytes, rest: plainPieces(path, bytes.length) };
  } catch {
    return undefined;
  }
}

function* plainPieces(path: string | URL, from: number): Generator<Uint8Array> {
  for (const piece of pieces(path, from, PIECE_BYTES)) yield withPlainSpaces(piece);
}

/** Each piece ends with a tag where it can, so that no character is split. The next overwrites it. */
function* pieces(path: string | URL, from: number, size: number): Generator<Uint8Array> {
  const file = openSync(path, 'r');
  const room = new Uint8Array(size);
  try {
    for (let position = from; ; ) {
      const read = room.subarray(0, readSync(file, room, 0, room.length, position));
      if (read.length === 0) return;
      const piece = read.subarray(0, read.lastIndexOf(TAG_END) + 1 || read.length);
      position += piece.length;
      yield piece;
    }
  } finally {
    closeSync(file);
  }
}
