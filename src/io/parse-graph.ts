import { Inflate } from 'pako';
import { describe, FiedlerError } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { checkOptions } from '../options.js';
import { openArchive } from './archive.js';
import { damagedGzip, Unpacked } from './gzip.js';
import { type ParseOptions, parseRules } from './options.js';
import { located, parseUnpacked } from './parse.js';
import { Unwrapping } from './unwrapping.js';

/** zlib's code for a window of 2¹⁵ bytes with a gzip header. */
const GZIP_ONLY = 31;

/** The graph in a file's bytes or text, in any of the formats, perhaps gzipped or in an archive. */
export function parseGraph(
  input: string | Uint8Array | ArrayBuffer,
  options: ParseOptions = {},
): Graph {
  checkOptions(options, parseRules);
  const file = new Unwrapping(toBytes(input), options.member);
  try {
    for (let layer = file.nextLayer(); layer; layer = file.nextLayer()) {
      if (layer === 'gzip') file.bytes = gunzip(file.bytes);
      else openArchive(file, layer, options.member);
    }
    // Text has been decoded already, whatever it declares.
    return parseUnpacked(
      file,
      typeof input === 'string' ? { ...options, encoding: 'utf-8' } : options,
    );
  } catch (error) {
    throw located(error, options.name, file.member);
  }
}

function toBytes(input: unknown): Uint8Array {
  if (typeof input === 'string') return new TextEncoder().encode(input);
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (Object.prototype.toString.call(input) === '[object ArrayBuffer]')
    return new Uint8Array(input as ArrayBuffer);
  throw new FiedlerError(
    'INVALID_FILE',
    `parseGraph takes text or bytes, but received ${describe(input)}; for a File use await file.arrayBuffer(), and for parsed JSON use fromNodeLink.`,
  );
}

function gunzip(packed: Uint8Array): Uint8Array {
  const unpacked = new Unpacked(packed);
  while (unpacked.remaining.length > 0) {
    const inflate = new Inflate({ windowBits: GZIP_ONLY });
    inflate.onStart = (stream) => {
      inflate.onData = (chunk) => unpacked.add(chunk, stream.next_in);
      inflate.onEnd = () => unpacked.advance(stream.next_in);
    };
    if (!inflate.push(unpacked.remaining, true)) throw damagedGzip(inflate.msg);
  }
  return unpacked.bytes();
}
