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
