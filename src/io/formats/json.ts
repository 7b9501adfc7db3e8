import { describe } from '../../errors.js';
import { readNodeLink } from '../../graph/from-node-link.js';
import type { Graph } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
import { buildNetwork } from '../../graph/network.js';
import type { Reading } from '../reading.js';
import { decode } from '../text/encoding.js';

export function readJson(reading: Reading): Graph {
  const data = parseJson(decode(reading.bytes));
  if (!isMatrix(data)) return buildNetwork(readNodeLink(data), reading.options, reading);
  for (const [row, cells] of data.entries()) {
    for (const [column, value] of cells.entries()) {
      if (value !== 0) reading.collector.add(row, column, value, true);
    }
  }
  reading.weight = 'matrix entries';
  return reading.collector.buildMatrix(data.length);
}

/** Two or three lists of as many numbers could also be edges, so their diagonal or their signs must tell. */
function isMatrix(data: unknown): data is number[][] {
  if (!Array.isArray(data) || data.length < 2) return false;
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) &&
    row.length === data.length &&
    row.every((cell) => typeof cell === 'number');
  if (!data.every(isRow)) return false;
  const zeroDiagonal = data.every((row, v) => row[v] === 0);
  return data.length > 3 || zeroDiagonal || data.some((row) => row[0] < 0 || row[1] < 0);
}

export function parseJson(original: string): unknown {
  const text = quoteInexactValues(original);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalidJson(text, (error as Error).message);
  }
}

/** Long integers would be rounded, and Python writes NaN and Infinity, which JSON lacks. */
function quoteInexactValues(text: string): string {
  if (!/[\s:,[-](\d{16}|NaN|Infinity)/.test(text)) return text;
  let inString = false;
  return text.replace(/\\.|"|-?Infinity|NaN|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') inString = !inString;
    const inexact = /^-?\d+$/.test(token)
      ? !Number.isSafeInteger(Number(token))
      : /^-?[IN]/.test(token);
    return inexact && !inString ? `"${token}"` : token;
  });
}

/** Engines word the fault differently: by position, by line, or with an excerpt. */
function invalidJson(text: string, message: string): ParseError {
  const excerpt = /, (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message);
  const stated = /at position (\d+)/.exec(message)?.[1];
  const middle = excerpt ? text.indexOf(excerpt[1]) + (excerpt[1].length >> 1) : text.length;
  const position = stated ? Number(stated) : middle;
  const line = Number(/at line (\d+)/.exec(message)?.[1] ?? lineAt(text, position));
  const cutShort = !/[}\]]$/.test(text.trimEnd());
  const cause = describe(message.slice(0, excerpt?.index).replace(/ (in|after) JSON at .*/s, ''));
  return new ParseError(
    `This is not valid JSON (${cause}); ${cutShort ? 'the file may have been cut short' : 'correct it here'}.`,
    line,
  );
}

function lineAt(text: string, position: number): number {
  const before = text.slice(0, Math.min(position, text.trimEnd().length));
  let line = 1;
  for (const _ of before.matchAll(/\r\n?|\n/g)) line++;
  return line;
}
