import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A path from the root of the repository. */
export function projectPath(path: string): string {
  return join(import.meta.dirname, '..', '..', path);
}

/** Replaces what lies between `<!-- NAME -->` and `<!-- end -->` in a document, for each named block. */
export function refreshDocument(path: string, blocks: Readonly<Record<string, string>>): void {
  const text = readFileSync(projectPath(path), 'utf8').replace(
    /<!-- ([^\n]+) -->\n[\s\S]*?<!-- end -->/g,
    (old, name) =>
      Object.hasOwn(blocks, name) ? `<!-- ${name} -->\n${blocks[name]}\n<!-- end -->` : old,
  );
  writeFileSync(projectPath(path), text);
}

export function printBlocks(blocks: Readonly<Record<string, string>>): void {
  for (const [name, block] of Object.entries(blocks)) console.log(`\n### ${name}\n\n${block}`);
}
