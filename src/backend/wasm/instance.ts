import { instantiateSync } from '@assemblyscript/loader';
import { FiedlerError } from '../../errors.js';
import { binary } from './binary.js';
import { type Reservation, reserveMemory } from './memory.js';

export type Exports = Record<string, (...values: number[]) => number>;

export interface Instance extends Reservation {
  readonly module: WebAssembly.Module;
  readonly exports: Exports;
}

function decode(hex: string): Uint8Array<ArrayBuffer> {
  // The loop below runs only once, in the interpreter, where it takes milliseconds.
  if (globalThis.Buffer) return globalThis.Buffer.from(hex, 'hex');
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++)
    bytes[i] = Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}

export function instantiate(): Instance {
  try {
    const { memory, limit } = reserveMemory();
    const module = new WebAssembly.Module(decode(binary.hex));
    // The loader's own exports wrap each kernel in a function that copies its arguments.
    const { instance } = instantiateSync(module, { env: { memory } });
    return { module, memory, limit, exports: instance.exports as Exports };
  } catch (cause) {
    throw new FiedlerError(
      'WASM_UNAVAILABLE',
      `WebAssembly with SIMD and shared memory could not start (${cause}); pass backend: 'js' to run without it.`,
      { cause },
    );
  }
}
