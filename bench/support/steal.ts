import { existsSync, readFileSync } from 'node:fs';

/** Linux's clock ticks so far in which a processor worked, and in which it waited for the host. */
function readTicks(): { worked: number; stolen: number } {
  const text = existsSync('/proc/stat') ? readFileSync('/proc/stat', 'utf8') : '';
  const [, user = 0, nice = 0, system = 0, , , , , stolen = 0] = text.split(/\s+/, 9).map(Number);
  return { worked: user + nice + system, stolen };
}

/** Gives the time that a virtual machine's host has taken since this call, per second of work. */
export function watchSteal(): () => number {
  const before = readTicks();
  return () => {
    const { worked, stolen } = readTicks();
    return (stolen - before.stolen) / Math.max(1, worked - before.worked);
  };
}
