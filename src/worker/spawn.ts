import type { Reply, Request } from './messages.js';

/** What Node's workers and browsers' have in common. */
export interface Thread {
  post(request: Request): void;
  /** Whether the thread may keep a Node process alive. */
  setBusy(busy: boolean): void;
  terminate(): void;
}

interface Listener {
  onReply(reply: Reply): void;
  onFailure(cause: unknown): void;
}

/** Bundlers look for `new URL('…', import.meta.url)`; this form is left as it is. */
function beside(module: string): URL {
  return new URL('./serve.js', module);
}

function spawnInNode({ onReply, onFailure }: Listener): Thread {
  // Not an import, which bundlers for browsers would try to resolve.
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  // Flags such as --input-type would be inherited, and stop the worker from starting.
  const worker = new Worker(beside(import.meta.url), { execArgv: [] });
  worker.on('message', onReply);
  worker.on('messageerror', onFailure);
  worker.on('error', onFailure);
  worker.on('exit', (status) => onFailure(`it exited with status ${status}`));
  return {
    post: (request) => worker.postMessage(request),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
}

/** A worker's script must be of the page's origin, but it may import one that is not. */
function createBrowserWorker(): Worker {
  const script = beside(import.meta.url);
  if (!script.protocol.startsWith('http') || script.origin === globalThis.origin) {
    return new Worker(new URL('./serve.js', import.meta.url), { type: 'module' });
  }
  const source = new Blob([`import ${JSON.stringify(script)};`], { type: 'text/javascript' });
  return new Worker(URL.createObjectURL(source), { type: 'module' });
}

function spawnInBrowser({ onReply, onFailure }: Listener): Thread {
  const worker = createBrowserWorker();
  worker.onmessage = ({ data }) => onReply(data);
  worker.onmessageerror = () => onFailure('its reply could not be read');
  worker.onerror = (event) => {
    event.preventDefault();
    onFailure(event.message ?? 'its script could not be loaded');
  };
  return {
    post: (request) => worker.postMessage(request),
    setBusy: () => {},
    terminate: () => worker.terminate(),
  };
}

export function spawn(listener: Listener): Thread {
  return typeof Worker === 'function' ? spawnInBrowser(listener) : spawnInNode(listener);
}
