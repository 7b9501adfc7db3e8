import { plainWorkspace } from './plain-workspace.js';
import { wasmWorkspace } from './wasm/workspace.js';
import type { Backend, Workspace } from './workspace.js';

export interface BackendOptions {
  /** `'js'` runs the pure-TypeScript reference kernels. Default `'wasm'`. */
  readonly backend?: Backend;
  /** Threads that share the WASM memory, the caller's included. Default 1. */
  readonly threads?: number;
}

/** Runs `work` in a workspace that is freed afterwards. Calls may nest. */
export function withWorkspace<Result>(
  { backend = 'wasm', threads = 1 }: BackendOptions,
  work: (workspace: Workspace) => Result,
): Result {
  const workspace = backend === 'js' ? plainWorkspace : wasmWorkspace(threads);
  return workspace.scoped(() => work(workspace));
}
