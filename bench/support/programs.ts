import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Graph } from '../../src/graph/graph.js';

/** Debian's python3-* packages belong to the system's Python, which need not be first on PATH. */
export const PYTHON = process.env.FIEDLER_PYTHON ?? '/usr/bin/python3';

const ONE_THREAD = { OMP_NUM_THREADS: '1', OMP_THREAD_LIMIT: '1', OPENBLAS_NUM_THREADS: '1' };

export type Environment = Readonly<Record<string, string>>;

export function oneThread(env: Environment = {}): NodeJS.ProcessEnv {
  return { ...process.env, ...ONE_THREAD, PYTHONPATH: import.meta.dirname, ...env };
}

/** Runs a program on one thread and returns its standard output. Throws if it fails. */
export function run(command: string, values: readonly string[], env: Environment = {}): string {
  const { status, signal, stdout, stderr, error } = spawnSync(command, values, {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    env: oneThread(env),
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`${command} ended with ${status ?? signal}:\n${stderr}`);
  return stdout;
}

export function hasPythonModule(name: string, env?: Environment): boolean {
  try {
    run(PYTHON, ['-c', `import ${name}`], env);
    return true;
  } catch {
    return false;
  }
}

/** Runs a script that prints one JSON value. It can import `exchange`, which lies beside this file. */
export function runPython<Result>(
  script: string,
  values: readonly string[],
  env?: Environment,
): Result {
  return JSON.parse(run(PYTHON, [script, ...values], env));
}

const folders: string[] = [];
process.on('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A folder that lasts until the process ends. */
export function temporaryFolder(): string {
  folders.push(mkdtempSync(join(tmpdir(), 'fiedler-bench-')));
  return folders[folders.length - 1];
}

export function withTemporaryFolder<Result>(work: (folder: string) => Result): Result {
  const folder = temporaryFolder();
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Hands a graph to another process: each of its arrays is a raw file in `folder`. */
export function writeArrays({ offsets, neighbors, weights }: Graph, folder: string): void {
  writeFileSync(join(folder, 'offsets.i32'), offsets);
  writeFileSync(join(folder, 'neighbors.i32'), neighbors);
  if (weights) writeFileSync(join(folder, 'weights.f64'), weights);
}
