import { join } from 'node:path';
import { run } from '../support/programs.js';
import { median } from '../support/statistics.js';
import { markdownTable } from '../support/table.js';
import { timeInTurn } from '../support/timing.js';
import { announce, atMost, type Section } from './section.js';

const ROUNDS = 41;

export const startup: Section = () => {
  announce('start-up');
  const script = join(import.meta.dirname, 'small-solve.js');
  const stages = ['nothing', 'import', 'solve'];
  const works = stages.map((stage) => () => run(process.execPath, [script, stage]));
  const [bare, imported, solved] = timeInTurn(works, { rounds: ROUNDS }).map(median);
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
