// Data with known groups, from labelled/ under FIEDLER_DATA. Tests read it too.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export function labelledPath(file: string): string {
  return join(process.env.FIEDLER_DATA ?? '', 'labelled', `${file}.gz`);
}

/** Those of the data sets that are there, with a notice for each that is not. */
export function available(names: readonly string[]): string[] {
  return names.filter((name) => {
    const isThere = existsSync(labelledPath(`${name}.labels`));
    if (!isThere) console.warn(`Skipping ${name}: FIEDLER_DATA has no labelled/${name}.labels.gz.`);
    return isThere;
  });
}

export function readRows(file: string): number[][] {
  const lines = gunzipSync(readFileSync(labelledPath(file)))
    .toString()
    .trim()
    .split('\n');
  return lines.map((line) => line.split(',').map(Number));
}

export function readLabels(name: string): Int32Array {
  return Int32Array.from(readRows(`${name}.labels`).flat());
}

function entropy(labels: readonly unknown[]): number {
  const counts = new Map<unknown, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  const shares = [...counts.values()].map((count) => count / labels.length);
  return shares.reduce((sum, share) => sum - share * Math.log(share), 0);
}

/** Normalized mutual information, over the arithmetic mean of the entropies. */
export function agreement(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const apart = entropy(Array.from(a)) + entropy(Array.from(b));
  return 2 - (2 * entropy(Array.from(a, (label, i) => `${label} ${b[i]}`))) / apart;
}
