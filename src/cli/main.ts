import { run } from './run.js';

// A failed write is dealt with where it is made. Without a listener it would also crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

run(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
