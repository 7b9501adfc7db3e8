// Our first solve in a fresh process, compilation included. Arguments: FOLDER TOLERANCE.
// It reports as protocol.py does.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fiedler } from 'fiedler';

const [folder, tolerance] = process.argv.slice(2);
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

const resident = statusBytes('VmRSS');
const start = performance.now();
const { vector } = fiedler(graph, { tolerance: Number(tolerance) });
const milliseconds = performance.now() - start;
const peakBytes = statusBytes('VmHWM') - resident || undefined;

writeFileSync(join(folder, 'vector.f64'), vector);
console.log(JSON.stringify({ milliseconds, peakBytes }));
