#!/usr/bin/env node
// The `fiedler` command. It is plain JavaScript so that it exists in a clone before any build.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const root = new URL('../../', import.meta.url);
const command = new URL('dist/cli.js', root);

if (!existsSync(command)) {
  execSync('npm run --silent build', { cwd: root, stdio: ['ignore', process.stderr, 'inherit'] });
}
await import(command.href);
