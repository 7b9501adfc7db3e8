import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A path from the root of the repository. */
export function projectPath(path: string): string {
  return join(import.meta.dirname, '..', '..', path);
}

/** Replaces what lies between `<!-- NAME -->` and `<!-- end -->` in a document, for each named block. */
export function refreshDocument(path: string, blocks: Readonly<Record<string, string>>): void {
  let text = readFileSync(projectPath(path), 'utf8');
  for (const [name, block] of Object.entries(blocks)) {
    const marker = `<!-- ${name} -->`;
    const start = text.indexOf(marker);
    if (start < 0) continue;
    const end = text.indexOf('<!-- end -->', start);
    if (end < 0) throw new Error(`${path} has no <!-- end --> after ${marker}.`);
    text = `${text.slice(0, start)}${marker}\n${block}\n${text.slice(end)}`;
  }
  writeFileSync(projectPath(path), text);
}

export function printBlocks(blocks: Readonly<Record<string, string>>): void {
  for (const [name, block] of Object.entries(blocks)) console.log(`\n### ${name}\n\n${block}`);
}
