// Compiles the kernels and embeds the binary in a module, so that users need no fetch and no init().
// The module also gets each export's parameters as a type, against which the bindings are checked.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

function exportsOf(file) {
  return [...(file.exports ?? []), ...(file.exportsStar ?? []).flatMap(exportsOf)];
}

function signatureOf([name, { declaration }]) {
  const parameters = declaration.signature.parameters.map((parameter) => {
    const isNumber = /^([iuf](8|16|32|64)|bool)$/.test(parameter.type.name.identifier.text);
    return `${parameter.name.text}: ${isNumber ? 'number' : 'Address'}`;
  });
  return `  ${name}: [${parameters.join(', ')}];`;
}

let binary;
let signatures;
const { error } = await asc.main(['--config', 'asconfig.json', '--outFile', 'kernels.wasm'], {
  stderr: process.stderr,
  transforms: [
    {
      afterInitialize(program) {
        signatures = exportsOf(program.filesByName.get('assembly/index')).map(signatureOf);
      },
    },
  ],
  writeFile: (_name, contents) => {
    binary = contents;
  },
});
if (error) throw error;

// Hex keeps the bytes apart, and so gzips 15% smaller than base64. In an object, it is not
// inlined into a function, where a first call would scan it again.
writeFileSync(
  'src/backend/wasm/binary.ts',
  `// Generated from assembly/ by \`npm run build:wasm\`.
export interface Signatures<Address> {
${signatures.join('\n')}
}

export const binary = { hex: '${Buffer.from(binary).toString('hex')}' };
`,
);
