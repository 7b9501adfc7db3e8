import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';
import { binary } from '../../src/backend/wasm/binary.js';
import { ROOT } from './project.js';

const MOST_BYTES = 55_000;

/** What a user's bundler makes of one import from the main entry. */
async function bundled(name: string) {
  const source = `export { ${name} } from ${JSON.stringify(join(ROOT, 'dist/index.js'))};`;
  const bundle = await rolldown({
    input: 'user',
    plugins: [
      {
        name: 'user',
        resolveId: (id) => (id === 'user' ? id : undefined),
        load: (id) => (id === 'user' ? source : undefined),
      },
    ],
  });
  return (await bundle.generate({ minify: true })).output[0].code;
}

test('fiedler() alone bundles to at most 55 kB gzipped, binary included', async () => {
  const code = await bundled('fiedler');
  const bytes = gzipSync(code, { level: 9 }).length;
  console.log(`fiedler() bundles to ${bytes} bytes gzipped.`);
  expect(code.includes(binary.hex)).toBe(true);
  expect(bytes).toBeLessThanOrEqual(MOST_BYTES);
});

test('building a graph does not bring in the binary', async () => {
  expect((await bundled('fromEdges')).includes(binary.hex)).toBe(false);
});
