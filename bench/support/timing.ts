import { median, spreadOf } from './statistics.js';
import { formatCell } from './table.js';

interface Timed<Result> {
  readonly milliseconds: number;
  readonly result: Result;
}

export function timeOnce<Result>(work: () => Result): Timed<Result> {
  const start = performance.now();
  const result = work();
  return { milliseconds: performance.now() - start, result };
}

interface Repeats {
  /** The fewest runs. Default 3. */
  readonly runs?: number;
  /** Quick work is run again until this many milliseconds have passed. Default 0. */
  readonly duration?: number;
}

/** The fastest of several runs, since noise only ever adds time. */
export function timeBest<Result>(
  work: () => Result,
  { runs = 3, duration = 0 }: Repeats = {},
): Timed<Result> {
  const deadline = performance.now() + duration;
  let best = timeOnce(work);
  for (let run = 1; run < runs || performance.now() < deadline; run++) {
    const next = timeOnce(work);
    if (next.milliseconds < best.milliseconds) best = next;
  }
  return best;
}

/** The milliseconds of each piece of work. They take turns, so that a slow spell falls on all alike. */
export function timeInTurn(
  works: readonly (() => unknown)[],
  { rounds = 5, duration = 0 }: { rounds?: number; duration?: number } = {},
): number[][] {
  const times = works.map((): number[] => []);
  const deadline = performance.now() + duration;
  for (let round = 0; round < rounds || performance.now() < deadline; round++) {
    for (const [i, work] of works.entries()) times[i].push(timeOnce(work).milliseconds);
  }
  return times;
}

/** The median, and its spread if there are several times. */
export function formatTimes(times: readonly number[]): string {
  const spread = times.length > 1 ? ` ±${Math.round(100 * spreadOf(times))}%` : '';
  return `${formatCell(median(times))}${spread}`;
}
