import { join } from 'node:path';
import { run } from '../support/programs.js';
import { markdownTable } from '../support/table.js';
import { timeOnce } from '../support/timing.js';
import { announce, atMost, type Section } from './section.js';

const ROUNDS = 41;

export const startup: Section = () => {
  announce('start-up');
  const script = join(import.meta.dirname, 'small-solve.js');
  const stages = ['nothing', 'import', 'solve'];
  // The stages take turns, so that a slow spell of the machine falls on all of them.
  const rounds = Array.from({ length: ROUNDS }, () =>
    stages.map((stage) => timeOnce(() => run(process.execPath, [script, stage])).milliseconds),
  );
  const [bare, imported, solved] = stages.map((_, i) =>
    Math.min(...rounds.map((round) => round[i])),
  );
  const table = markdownTable(
    ['process', 'milliseconds', 'beyond Node'],
    [
      ['Node alone', bare],
      ['import', imported, imported - bare],
      ['import, build and solve', solved, solved - bare],
    ],
  );
  return {
    blocks: { 'Start-up': table },
    targets: [atMost('import and a first solve of 100 vertices', 30, solved - bare, ' ms')],
  };
};
