import { run } from './run.js';

const streams = [process.stdout, process.stderr];

// A failed write is dealt with where it is made. Without a listener it would also crash the process.
for (const stream of streams) stream.on('error', () => {});

run(process.argv.slice(2)).then(async (status) => {
  await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write('', flushed))));
  // Left to end by itself, Node takes 25 ms to dismantle a large solve's threads and memory.
  process.exit(status);
});
