import { describe } from '../../errors.js';
import type { Graph } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
import { checkCount, type Reading } from '../reading.js';
import { plainDialect } from '../table/dialect.js';
import { checkTextSize, decode } from '../text/encoding.js';
import { quoteField } from '../write/cell.js';
import { lineAt } from './json.js';
import { readTable } from './table.js';

/** Each row is a string for a while, so this many bytes of the shortest rows take about 1 GB. */
const MOST_BYTES = 50_000_000;

const QUOTED = String.raw`'(?:[^'\\\r\n]|\\.)*'|"(?:[^"\\\r\n]|\\.)*"`;
const DATA = String.raw`\{(?:['"][^{}\r\n]*)?\}`;
const NUMPY_SCALAR = /\bnp\.\w+\(([^()]*)\)/g;
/** Brackets around two or more names and perhaps a dictionary, and then perhaps a value. */
const RECORD = String.raw`[([{]\s*((?:${QUOTED}|[^\s,'"()[\]{}]+(?![^\s,'"()[\]{}]))[\s,](?:${QUOTED}|[^'"()[\]{}])*)(${DATA})?[)\]}](?:[ \t:]+([-+]?[.\d][^\s,}]*))?`;
/** What SciPy prints above the entries of a sparse matrix. */
const CAPTION = /^\s*<.*sparse.*\s+with (\d+) stored elements.*\s+Coords\s+Values/;
const OPENING = String.raw`(?:\w+\(\s*)?[[{]\s*`;

/** Whether a text begins with a list of records, or with a record that has its line to itself. */
export function isPrinted(head: string): boolean {
  const start = new RegExp(
    String.raw`^(?:${OPENING}${RECORD}|${RECORD}[ \t,]*(?:[\r\n]\s*[([{:#]|\s*$))`,
  );
  return CAPTION.test(head) || start.test(head.slice(0, 1000).replace(NUMPY_SCALAR, '$1'));
}

/** What programs print for a list of edges, an array or a sparse matrix: a table, but for its brackets. */
export function readPrintedPairs(reading: Reading): Graph {
  checkTextSize(reading.bytes.length, MOST_BYTES);
  const printed = decode(reading.bytes).replace(NUMPY_SCALAR, '$1');
  const caption = CAPTION.exec(printed);
  const blank = (part: string): string => part.replace(/[^\r\n]/g, '');
  const text = printed.replace(CAPTION, blank).replace(/^[ \t]*[#%].*|^\w+\((?=\s*[[{])/gm, '');
  const rows: string[] = [];
  let from = 0;
  /** Returns the line ends between two records, so that rows keep their lines where they can. */
  const passOver = (to: number): string => {
    const gap = text.slice(from, to);
    const stray = /[^\s,()[\]{}].*/.exec(gap);
    if (!stray) return blank(gap);
    throw new ParseError(
      `Expected a pair in brackets, but found ${describe(stray[0])}; print the list in full and nothing else, or give the option \`format\`.`,
      lineAt(text, from + stray.index),
    );
  };
  for (const { 0: whole, 1: names, 2: data, 3: value, index } of text.matchAll(
    new RegExp(RECORD, 'g'),
  )) {
    const lineEnds = passOver(index) || (rows.length > 0 ? '\n' : '');
    if (/(^|[\s,])\.\.\.([\s,]|$)/.test(names)) passOver(index + whole.length);
    rows.push(lineEnds + [...fieldsOf(names), data ?? value ?? ''].join('\t'));
    if (value !== undefined) reading.format = 'edgelist';
    from = index + whole.length;
  }
  passOver(text.length);
  if (caption) checkCount('entries', Number(caption[1]), rows.length, 1);
  reading.bytes = new TextEncoder().encode(`${rows.join('')}\n`);
  reading.options = { ...reading.options, header: reading.options.header ?? false };
  const graph = readTable(reading, plainDialect('\t'));
  reading.format = 'pairs';
  return graph;
}

/** Commas part the names if there are any, and otherwise blanks do. */
function fieldsOf(record: string): string[] {
  const bare = record.replace(new RegExp(QUOTED, 'g'), '').includes(',') ? '[^\\s,][^,]*' : '\\S+';
  return (record.match(new RegExp(`${QUOTED}|${bare}`, 'g')) ?? []).map((field) =>
    quoteField(
      /^['"]/.test(field) ? field.slice(1, -1).replace(/\\(['"\\])/g, '$1') : field.trim(),
    ),
  );
}
