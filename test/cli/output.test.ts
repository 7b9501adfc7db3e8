import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  watch,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeOutput } from '../../src/cli/output.js';
import { clearStatus, progressOption } from '../../src/cli/terminal.js';
import { CLI, runCli, temporaryFolder } from '../support/cli.js';

function folderWithOldFile() {
  const cwd = temporaryFolder();
  const path = join(cwd, 'old.mtx');
  writeFileSync(path, 'precious', { mode: 0o600 });
  const expectUntouched = () =>
    expect([readdirSync(cwd), readFileSync(path, 'utf8')]).toEqual([['old.mtx'], 'precious']);
  return { cwd, path, expectUntouched };
}

test('a run that fails, or would replace its input, leaves the file alone', () => {
  const { cwd, expectUntouched } = folderWithOldFile();
  expect(runCli(['convert', '-', '-o', 'old.mtx'], { cwd, input: 'a b -1' }).status).toBe(1);
  expect(runCli(['convert', 'old.mtx', '-o', './old.mtx'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching('is the input'),
  });
  expect(runCli(['-', '-o', 'absent/v.csv'], { cwd, input: 'a b' }).stderr).toMatch(
    'cannot be written',
  );
  expectUntouched();
});

test('a failure halfway through writing leaves the file alone', async () => {
  const { path, expectUntouched } = folderWithOldFile();
  function* failing() {
    yield 'half';
    throw new Error('broke');
  }
  await expect(writeOutput(path, failing())).rejects.toThrow('broke');
  expectUntouched();
});

test('an interruption while writing leaves the file alone', async () => {
  const { cwd, expectUntouched } = folderWithOldFile();
  const watcher = watch(cwd);
  onTestFinished(() => watcher.close());
  const child = spawn(process.execPath, [CLI, 'convert', '--gallery', 'complete:4000', 'old.mtx'], {
    cwd,
  });
  await once(watcher, 'change');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expectUntouched();
});

test('a replaced file keeps its permissions and its links', async () => {
  const { cwd, path } = folderWithOldFile();
  const link = join(cwd, 'link');
  symlinkSync(path, link);
  await writeOutput(link, ['new']);
  expect([
    readFileSync(path, 'utf8'),
    statSync(path).mode & 0o777,
    lstatSync(link).isSymbolicLink(),
  ]).toEqual(['new', 0o600, true]);
});

test('a closed pipe ends the command quietly', async () => {
  const child = spawn(process.execPath, [
    CLI,
    'convert',
    '--gallery',
    'grid:500x500',
    '--to',
    'mtx',
  ]);
  child.stdout.once('data', () => child.stdout.destroy());
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect([status, errors]).toEqual([0, '']);
});

test('progress is drawn on a terminal only, and then wiped', () => {
  const { isTTY } = process.stderr;
  onTestFinished(() => {
    process.stderr.isTTY = isTTY;
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  });
  process.stderr.isTTY = false;
  expect(progressOption()).toEqual({});
  process.stderr.isTTY = true;
  vi.stubEnv('TERM', 'xterm');
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const { onProgress } = progressOption();
  vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 2000);
  onProgress({ phase: 'iterate', vertexCount: 1500, iteration: 3, residual: 0.002 });
  clearStatus();
  expect(write.mock.calls.flat()).toEqual([
    expect.stringMatching(/1,500 vertices · iteration 3/),
    '\r\x1b[K',
  ]);
});
