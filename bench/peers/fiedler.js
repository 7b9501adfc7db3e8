// This package as a contender, which follows protocol.py. Its first solve pays for compiling.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { eigenpairs } from 'fiedler';

const [folder, tolerance, count, kind] = process.argv.slice(2);
const STATUS = '/proc/self/status';

function readArray(type, file) {
  if (!existsSync(join(folder, file))) return undefined;
  const { buffer, byteOffset, length } = readFileSync(join(folder, file));
  return new type(buffer, byteOffset, length / type.BYTES_PER_ELEMENT);
}

function statusBytes(field) {
  if (!existsSync(STATUS)) return Number.NaN;
  return 1024 * Number.parseInt(readFileSync(STATUS, 'utf8').split(`${field}:`)[1], 10);
}

const offsets = readArray(Int32Array, 'offsets.i32');
const neighbors = readArray(Int32Array, 'neighbors.i32');
const weights = readArray(Float64Array, 'weights.f64');
const counts = { vertexCount: offsets.length - 1, edgeCount: neighbors.length / 2 };
const graph = { ...counts, offsets, neighbors, weights };
const options = {
  tolerance: Number(tolerance),
  count: Number(count),
  normalized: kind === 'normalized',
};

const resident = statusBytes('VmRSS');
console.log('{}');
for await (const path of createInterface({ input: process.stdin })) {
  const start = performance.now();
  const { vectors, method } = eigenpairs(graph, options);
  const milliseconds = performance.now() - start;
  const peakBytes = statusBytes('VmHWM') - resident || undefined;
  if (path) writeFileSync(path, Buffer.concat(vectors.map(({ buffer }) => Buffer.from(buffer))));
  console.log(JSON.stringify({ milliseconds, peakBytes, method }));
}
