import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { projectPath } from '../support/documents.js';
import { run, temporaryFolder } from '../support/programs.js';
import { median } from '../support/statistics.js';
import { markdownTable } from '../support/table.js';
import { formatTimes, timeInTurn } from '../support/timing.js';
import { namedFiles } from './graphs.js';
import { announce, atMost, type Section } from './section.js';

const LARGEST = ['wave', 'FLA'];

/** Builds a commit of this repository in a folder of its own. */
function checkOut(commit: string): string {
  const folder = temporaryFolder();
  const archive = execFileSync('git', ['archive', commit], {
    cwd: projectPath('.'),
    maxBuffer: 2 ** 30,
  });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  execFileSync('npm', ['run', '--silent', 'build'], { cwd: folder, stdio: 'ignore' });
  return folder;
}

/** The whole command, from the start of its process to its exit. */
export const command: Section = ({ files, baseline }) => {
  announce(`building ${baseline}`);
  const roots = [projectPath('.'), checkOut(baseline)];
  const chosen = namedFiles(files).filter(({ name }) => files.length > 0 || LARGEST.includes(name));
  const inputs = chosen.length
    ? chosen.map(({ name, path }) => ({ name, values: [path, '--largest-component'] }))
    : [{ name: 'grid 1000 × 900', values: ['--gallery', 'grid:1000x900'] }];
  const rows = inputs.map(({ name, values }) => {
    announce(`the command on ${name}`);
    const [now, before] = timeInTurn(
      roots.map(
        (root) => () => run(process.execPath, [join(root, 'dist/cli.js'), ...values, '--json']),
      ),
      { rounds: 9 },
    );
    return { name, now, before, percent: (100 * median(now)) / median(before) };
  });
  const cells = rows.map(({ name, now, before, percent }) => [
    name,
    formatTimes(now),
    formatTimes(before),
    percent,
  ]);
  return {
    blocks: {
      'The whole command': markdownTable(['graph', 'milliseconds', `at ${baseline}`, '%'], cells),
    },
    targets: rows.map(({ name, percent }) =>
      atMost(`the command on ${name}, of its time at ${baseline}`, 60, percent, '%'),
    ),
  };
};
