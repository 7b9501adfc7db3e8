import { FiedlerError } from '../errors.js';
import { ParseError } from '../graph/input.js';

/** The error of a file's reader, with the file's name and the line before its message. */
export function located(error: unknown, name: string | undefined, member?: string): unknown {
  if (!(error instanceof FiedlerError) || error.code === 'INVALID_OPTION') return error;
  const line = error instanceof ParseError ? error.line : undefined;
  const file = [name, member]
    .filter(Boolean)
    .join(', ')
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd');
  const place = [file, line && `${file ? 'line' : 'Line'} ${line}`].filter(Boolean).join(', ');
  return new ParseError(place ? `${place}: ${error.message}` : error.message, line, error.code);
}
