// Compiles the kernels and embeds the binary in a module, so that users need no fetch and no init().
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

let binary;
const { error } = await asc.main(['--config', 'asconfig.json', '--outFile', 'kernels.wasm'], {
  stderr: process.stderr,
  writeFile: (_name, contents) => {
    binary = contents;
  },
});
if (error) throw error;

writeFileSync(
  'src/backend/wasm/binary.ts',
  `// Generated from assembly/ by \`npm run build:wasm\`.\nexport const binary: string = '${Buffer.from(binary).toString('base64')}';\n`,
);
