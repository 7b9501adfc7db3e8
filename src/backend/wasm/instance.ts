import { instantiateSync } from '@assemblyscript/loader';
import { FiedlerError } from '../../errors.js';
import { binary } from './binary.js';

export const PAGE_BYTES = 65536;
export const MEMORY_LIMIT = 65536 * PAGE_BYTES;

export type Exports = Record<string, (...values: number[]) => number>;

export interface Instance {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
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
    const maximum = MEMORY_LIMIT / PAGE_BYTES;
    const memory = new WebAssembly.Memory({ initial: 1, maximum, shared: true });
    const module = new WebAssembly.Module(decode(binary));
    const { exports } = instantiateSync<Exports>(module, { env: { memory } });
    return { module, memory, exports };
  } catch (cause) {
    throw new FiedlerError(
      'WASM_UNAVAILABLE',
      `WebAssembly with SIMD and shared memory could not start (${cause}); pass backend: 'js' to run without it.`,
      { cause },
    );
  }
}
