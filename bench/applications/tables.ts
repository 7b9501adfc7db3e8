import { printBlocks, refreshDocument } from '../support/documents.js';

/** Makes the tables that the arguments name, or all. With --write they replace those of the page. */
export async function publishTables(
  page: string,
  makers: Readonly<Record<string, () => string | Promise<string>>>,
): Promise<void> {
  const names = process.argv.slice(2).filter((word) => word !== '--write');
  const unknown = names.find((name) => !Object.hasOwn(makers, name));
  if (unknown) throw new Error(`No table ${unknown}; there are ${Object.keys(makers).join(', ')}.`);
  for (const name of names.length > 0 ? names : Object.keys(makers)) {
    const blocks = { [name]: await makers[name]() };
    printBlocks(blocks);
    if (process.argv.includes('--write')) refreshDocument(page, blocks);
  }
}

/** The least processor time of some runs, as the Python peers measure theirs, and the last result. */
export function processorTime<Result>(work: () => Result, runs: number) {
  const timed = Array.from({ length: runs }, () => {
    const start = process.cpuUsage();
    const result = work();
    const { user, system } = process.cpuUsage(start);
    return { seconds: (user + system) / 1e6, result };
  });
  return { ...timed[runs - 1], seconds: Math.min(...timed.map(({ seconds }) => seconds)) };
}
