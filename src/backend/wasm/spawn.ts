import { type HelperData, runChunk, serve, WORDS } from './job.js';

// Asked for at run time, so that bundlers for the browser see no import from Node.
function nodeThreads(): typeof import('node:worker_threads') | undefined {
  return globalThis.process?.getBuiltinModule?.('node:worker_threads');
}

export function canSpawnAtOnce(): boolean {
  return nodeThreads() !== undefined;
}

/** Only an isolated page can share memory, and only its workers may wait. */
export function canSpawnLater(): boolean {
  return globalThis.crossOriginIsolated === true && 'WorkerGlobalScope' in globalThis;
}

/** Starts a helper that never keeps the process alive, and gives the function that stops it. */
export function spawn(data: HelperData): () => void {
  const body = `(data) => (${serve})(data, ${runChunk})`;
  const markFailed = (): number => Atomics.store(data.control, WORDS.failed, 1);
  const threads = nodeThreads();
  if (threads) {
    const source = `(${body})(process.getBuiltinModule('node:worker_threads').workerData)`;
    const worker = new threads.Worker(source, { eval: true, workerData: data, execArgv: [] });
    worker.on('error', markFailed).on('exit', markFailed).unref();
    return () => void worker.terminate();
  }
  const source = `onmessage = (event) => (${body})(event.data)`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url);
  worker.onerror = markFailed;
  worker.postMessage(data);
  return () => {
    worker.terminate();
    URL.revokeObjectURL(url);
  };
}
