import { FiedlerError } from '../errors.js';
import { type EventReply, type Reply, type Request, unpackError } from './messages.js';
import { spawn, type Thread } from './spawn.js';

export interface Job {
  readonly request: Request;
  onEvent(reply: EventReply): void;
  resolve(result: unknown): void;
  reject(reason: unknown): void;
}

/** WASM memory never shrinks, so an idle worker is ended to give its memory back. */
const IDLE_MILLISECONDS = 30_000;

/** Calls take turns on one worker. The first job is the one that is running. */
const jobs: Job[] = [];
let thread: Thread | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

function threadFailed(cause: unknown): FiedlerError {
  return new FiedlerError(
    'THREAD_FAILED',
    `The worker failed (${cause}). Check that the package's serve.js can be loaded as a worker and that memory suffices, or import from 'fiedler' to run on this thread.`,
    { cause },
  );
}

function notCloneable(cause: unknown): FiedlerError {
  return new FiedlerError(
    'INVALID_OPTION',
    `The input and the options must be plain data to reach the worker (${cause}); remove any function or proxy from them.`,
    { cause },
  );
}

function stopThread(): void {
  thread?.terminate();
  thread = undefined;
}

function startThread(): Thread {
  // A stopped thread's last messages may still arrive, and belong to no job.
  const started = spawn({
    onReply(reply) {
      if (thread === started) receive(jobs[0], reply);
    },
    onFailure(cause) {
      if (thread !== started) return;
      if (jobs.length > 0) cancel(jobs[0], threadFailed(cause));
      else stopThread();
    },
  });
  return started;
}

function receive(job: Job, reply: Reply): void {
  if (reply.kind === 'event') {
    try {
      job.onEvent(reply);
    } catch (error) {
      cancel(job, error);
    }
    return;
  }
  if (reply.kind === 'result') job.resolve(reply.result);
  else job.reject(unpackError(reply));
  jobs.shift();
  runNext();
}

/** Whether the worker has taken the job. If not, the job has been rejected. */
function start(job: Job): boolean {
  try {
    thread ??= startThread();
    thread.post(job.request);
    thread.setBusy(true);
    return true;
  } catch (cause) {
    const uncloneable = (cause as Error).name === 'DataCloneError';
    job.reject(uncloneable ? notCloneable(cause) : threadFailed(cause));
    return false;
  }
}

function runNext(): void {
  clearTimeout(idleTimer);
  while (jobs.length > 0) {
    if (start(jobs[0])) return;
    jobs.shift();
  }
  thread?.setBusy(false);
  idleTimer = setTimeout(stopThread, IDLE_MILLISECONDS);
  idleTimer.unref?.();
}

export function enqueue(job: Job): void {
  if (jobs.push(job) === 1) runNext();
}

/** A running job cannot be interrupted, so its worker is ended and the next job gets a new one. */
export function cancel(job: Job, reason: unknown): void {
  const place = jobs.indexOf(job);
  if (place < 0) return;
  jobs.splice(place, 1);
  job.reject(reason);
  if (place > 0) return;
  stopThread();
  runNext();
}
