import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Environment, hasPythonModule, PYTHON, run } from '../support/programs.js';

export const TOLERANCE = 1e-4;
export const NETWORKX_SECONDS = 10;
/** We and both native peers get the same number of tries at a best time. */
export const REPEATS = { runs: 3, duration: 1000 };
const NATIVE_SETTINGS = [TOLERANCE, REPEATS.runs, REPEATS.duration];

export interface Attempt {
  readonly milliseconds: number;
  /** How far the resident memory of its process rose. Unknown outside Linux. */
  readonly peakBytes: number | undefined;
  readonly vector: Float64Array;
}

/** Solves the graph that `writeArrays` left in a folder, or gives nothing if time runs out. */
export type Rival = (folder: string) => Attempt | undefined;

function source(file: string): string {
  return join(import.meta.dirname, '..', 'peers', file);
}

/** The program prints its time and memory, and leaves its vector beside the graph. */
function rival(command: string, script: string[], settings: number[], env?: Environment): Rival {
  return (folder) => {
    const report = JSON.parse(run(command, [...script, folder, ...settings.map(String)], env));
    if (!report) return undefined;
    const bytes = new Uint8Array(readFileSync(join(folder, 'vector.f64')));
    return { ...report, vector: new Float64Array(bytes.buffer) };
  };
}

/** Debian keeps one build for each version and kind of scalar, and names none as the default. */
function realBuild(variable: string, root: string): Environment {
  if (process.env[variable] || !existsSync(root)) return {};
  const builds = readdirSync(root).flatMap((version) =>
    readdirSync(join(root, version)).map((build) => join(root, version, build)),
  );
  return { [variable]: builds.findLast((build) => build.endsWith('-real')) ?? '' };
}

/** OpenBLAS falls back to older kernels on processors that are newer than itself. */
function bestBlas(): Environment {
  const flags = existsSync('/proc/cpuinfo') ? readFileSync('/proc/cpuinfo', 'utf8') : '';
  return flags.includes('avx512vl') ? { OPENBLAS_CORETYPE: 'SkylakeX' } : {};
}

export function slepc(): Rival | undefined {
  const env = {
    ...realBuild('PETSC_DIR', '/usr/lib/petscdir'),
    ...realBuild('SLEPC_DIR', '/usr/lib/slepcdir'),
    ...bestBlas(),
  };
  if (!hasPythonModule('scipy, slepc4py.SLEPc', env)) return undefined;
  return rival(PYTHON, [source('slepc_hypre.py')], NATIVE_SETTINGS, env);
}

/** Compiles the program into `folder`. */
export function spectra(folder: string): Rival | undefined {
  const needed = ['/usr/bin/g++', '/usr/include/Spectra', '/usr/include/suitesparse/cholmod.h'];
  if (!needed.every(existsSync)) return undefined;
  const program = join(folder, 'spectra_cholmod');
  run('g++', [
    ...['-O3', '-march=native', '-DNDEBUG', '-std=c++17'],
    ...['-I/usr/include/eigen3', '-I/usr/include/suitesparse'],
    ...[source('spectra_cholmod.cpp'), '-lcholmod', '-o', program],
  ]);
  return rival(program, [], NATIVE_SETTINGS, bestBlas());
}

export function networkx(): Rival | undefined {
  if (!hasPythonModule('scipy, networkx')) return undefined;
  return rival(PYTHON, [source('networkx_fiedler.py')], [NETWORKX_SECONDS], bestBlas());
}

/** Our own first call: the best of a few processes that do nothing else. */
export function firstCall(): Rival {
  const once = rival(process.execPath, [source('first-call.js')], [TOLERANCE]);
  return (folder) =>
    Array.from({ length: REPEATS.runs }, () => once(folder) as Attempt).reduce((best, next) =>
      next.milliseconds < best.milliseconds ? next : best,
    );
}
