// A user's program. The tests compile it both as an ES module and as CommonJS.
import { FiedlerError, fiedler, fromEdges, type Graph } from 'fiedler';
import { parseGraph } from 'fiedler/io';
import { readGraph } from 'fiedler/node';
import * as worker from 'fiedler/worker';

async function main() {
  const graph: Graph = parseGraph('a b 3');
  const values: number[] = [fiedler(graph).value, (await worker.fiedler(graph)).value];
  const errors = await Promise.all([
    readGraph('absent.mtx').catch((error) => error),
    worker.fiedler(fromEdges([])).catch((error) => error),
    // @ts-expect-error: the types know the options.
    worker.parseGraph('a b', { format: 'bitmap' }).catch((error) => error),
  ]);
  console.log(
    JSON.stringify({ values, ours: errors.map((error) => error instanceof FiedlerError) }),
  );
}

void main();
