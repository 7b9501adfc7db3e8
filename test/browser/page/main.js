import * as direct from 'fiedler';
import { parseGraph } from 'fiedler/io';
import * as worker from 'fiedler/worker';
import { binaryOf, meshText, resultsOf, threadedResultOf } from './results.js';

function gzip(text) {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Response(stream).arrayBuffer();
}

function abortWhileRunning(graph) {
  const controller = new AbortController();
  const options = { count: 64, signal: controller.signal, onProgress: () => controller.abort() };
  return worker.eigenpairs(graph, options).catch((error) => error.name);
}

async function findings() {
  const graph = parseGraph(await gzip(meshText(60, 40)));
  const large = await worker.parseGraph(meshText(400, 300));
  const stalled = await worker.fiedler(graph, { maxIterations: 1 }).catch((error) => error);
  return {
    isolated: crossOriginIsolated,
    binary: await binaryOf(() => direct.fiedler(graph)),
    direct: await resultsOf(direct, graph),
    aborted: await abortWhileRunning(large),
    worker: await resultsOf(worker, graph),
    threads: [await threadedResultOf(direct, large, 2), await threadedResultOf(worker, large, 2)],
    errorKeptItsClass: stalled instanceof direct.ConvergenceError,
  };
}

findings()
  .catch((error) => ({ error: `${error}\n${error.stack}` }))
  .then((report) => fetch('/', { method: 'POST', body: JSON.stringify(report) }));
