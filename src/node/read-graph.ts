import { open } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { createGunzip } from 'node:zlib';
import { describe, FiedlerError } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { checkBytes, concatenate } from '../io/bytes.js';
import { damagedGzip, isGzip, MOST_LAYERS, Unpacked } from '../io/gzip.js';
import { type ParseOptions, parseRules } from '../io/options.js';
import { located, parseUnpacked } from '../io/parse.js';
import { checkOptions } from '../options.js';
import { systemCause } from './system-error.js';

/** The graph in a file, in any of the formats, with or without gzip. */
export async function readGraph(path: string | URL, options: ParseOptions = {}): Promise<Graph> {
  checkOptions(options, parseRules);
  if (typeof path !== 'string' && !(path instanceof URL && path.protocol === 'file:')) {
    throw new FiedlerError(
      'INVALID_FILE',
      `readGraph takes a path or a file: URL, but received ${describe(path)}; for bytes, use parseGraph.`,
    );
  }
  const name = options.name ?? (typeof path === 'string' ? path : fileURLToPath(path));
  return parseLoaded(
    () => readFile(path),
    name,
    (bytes) => parseUnpacked(bytes, { ...options, name }),
  );
}

/** Like `readGraph`, for a stream such as standard input. */
export async function readGraphStream(
  stream: AsyncIterable<Uint8Array>,
  options: ParseOptions,
): Promise<Graph> {
  checkOptions(options, parseRules);
  return parseLoaded(
    () => readStream(stream),
    options.name,
    (bytes) => parseUnpacked(bytes, options),
  );
}

/** Loads, unpacks and parses, and puts the name before any error. */
export async function parseLoaded<Result>(
  load: () => Promise<Uint8Array>,
  name: string | undefined,
  parse: (bytes: Uint8Array) => Result,
): Promise<Result> {
  try {
    let bytes = await load().catch(rethrowUnreadable);
    for (let layer = 0; layer < MOST_LAYERS && isGzip(bytes); layer++) bytes = await gunzip(bytes);
    return parse(bytes);
  } catch (error) {
    throw located(error, name);
  }
}

function rethrowUnreadable(error: unknown): never {
  if (error instanceof FiedlerError) throw error;
  throw new FiedlerError('INVALID_FILE', `It cannot be read: ${systemCause(error)}.`);
}

export async function readFile(path: string | URL): Promise<Uint8Array> {
  const file = await open(path);
  try {
    const stats = await file.stat();
    if (!stats.isFile()) return await readStream(file.createReadStream({ autoClose: false }));
    checkBytes(stats.size);
    // One large read is several times as fast as the small ones of `fs.readFile`.
    const bytes = new Uint8Array(stats.size);
    let filled = 0;
    while (filled < bytes.length) {
      const { bytesRead } = await file.read(bytes, filled, bytes.length - filled);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return bytes.subarray(0, filled);
  } finally {
    await file.close();
  }
}

async function readStream(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkBytes(size);
    chunks.push(chunk);
  }
  return concatenate(chunks);
}

/** Node's own zlib is several times as fast as the one that `parseGraph` brings to browsers. */
async function gunzip(packed: Uint8Array): Promise<Uint8Array> {
  const unpacked = new Unpacked(packed);
  const stream = createGunzip({ chunkSize: 1 << 20 }).end(packed);
  try {
    for await (const chunk of stream) unpacked.add(chunk, stream.bytesWritten);
  } catch (error) {
    throw error instanceof FiedlerError ? error : damagedGzip((error as Error).message);
  }
  return unpacked.bytes();
}
