import { getSystemErrorMap } from 'node:util';

/** The system's reason for a failure, without the call and path that Node adds to its message. */
export function systemCause(error: unknown): string {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'it is a directory';
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
