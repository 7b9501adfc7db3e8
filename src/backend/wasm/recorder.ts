import type { Arena } from './arena.js';

type Call = () => void;

/** Makes routines, which replay kernel calls without building their arguments again. */
export class Recorder {
  /** The calls so far of the routine that is being recorded, if one is. */
  calls?: Call[];
  private readonly arena: Arena;

  constructor(arena: Arena) {
    this.arena = arena;
  }

  /** Runs `work` the first time, and from then on only the calls that it made. */
  routine(work: () => void): Call {
    let replay: Call | undefined;
    return () => {
      if (replay) replay();
      else replay = this.record(work);
      this.calls?.push(replay);
    };
  }

  private record(work: () => void): Call {
    const outer = this.calls;
    const { allocations } = this.arena;
    const calls: Call[] = [];
    this.calls = calls;
    try {
      work();
    } finally {
      this.calls = outer;
    }
    if (this.arena.allocations > allocations) {
      throw new TypeError('A routine took scratch space, which a replay might find in use.');
    }
    return () => {
      for (let i = 0; i < calls.length; i++) calls[i]();
    };
  }
}
