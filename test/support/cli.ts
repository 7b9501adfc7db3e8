import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** The command as users run it, so `npm run build` must follow any change to the source. */
export const CLI = fileURLToPath(new URL('../../src/cli/launch.js', import.meta.url));

/** `options` may give `input` and `cwd`. */
export function runCli(words: string[], options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout, stderr };
}

/** An empty folder that lasts as long as the current test. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'fiedler-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
