import { HEAD_BYTES } from '../bytes.js';
import { hasProblemLine } from '../formats/dimacs.js';
import { BANNER } from '../formats/matrix-market.js';
import type { Format } from '../options.js';
import { nothingToRead } from '../reading.js';
import { decode } from '../text/encoding.js';
import { Scanner } from '../text/scanner.js';
import { announcedFormat } from './announced.js';
import { refuseForeignText } from './foreign.js';
import { numericFormat } from './numeric.js';

const SAMPLE_LINES = 200;

/** The comments by which SNAP, and `fiedler convert`, say that every row is an edge. */
const SNAP = /^#\s*Nodes:\s*\d+\s+Edges:\s*\d+$/im;
/** NetworkX stamps both its forms of neighbour list with the time. */
const NETWORKX = /^# GMT \w{3} \w{3} /m;

/** Formats that announce themselves are known by content alone. The name decides among bare numbers. */
export function detectFormat(bytes: Uint8Array, name = ''): Format {
  const file = name
    .toLowerCase()
    .replace(/^.*[/\\]/s, '')
    .replace(/\.gz$/, '');
  const scanner = new Scanner(bytes);
  let comments = '';
  for (; scanner.findContent(-1) && /^[%#]/.test(scanner.restOfLine()); scanner.nextLine()) {
    if (BANNER.test(scanner.restOfLine())) return 'mtx';
    if (comments.length < HEAD_BYTES) comments += `${scanner.restOfLine()}\n`;
  }
  if (scanner.finished && !comments) throw nothingToRead();
  if (SNAP.test(comments)) return 'csv';
  const head = decode(
    bytes,
    scanner.position,
    Math.min(scanner.position + HEAD_BYTES, bytes.length),
  );
  const lines = (comments + head)
    .split(/[\r\n]+/, SAMPLE_LINES)
    .map((line) => line.trim())
    .filter(Boolean);
  const listed = /\.(multiline[-_]?)?adjlist$/.test(file);
  const stamped = NETWORKX.test(comments);
  if (isMultilineList(lines, listed && !stamped)) return 'multiline-adjlist';
  const announced = announcedFormat(head, file) ?? (hasProblemLine(bytes) ? 'dimacs' : undefined);
  if (announced) return announced;
  refuseForeignText(head, file, scanner.line);
  if (listed || stamped) return 'adjlist';
  if (file.endsWith('.lgl') || isLgl(lines)) return 'lgl';
  if (/\.(csv|tsv|edges|edgelist|el)$|^out\./.test(file)) return 'csv';
  return numericFormat(bytes, file);
}

/** Each "vertex count" line is followed by that many neighbours, with dictionaries unless `bare` will do. */
function isMultilineList(lines: readonly string[], bare: boolean): boolean {
  const rows = lines.filter((line) => line[0] !== '#');
  const neighbor = bare ? /\s\{.*\}$|^\S+$/ : /\s\{.*\}$/;
  let awaited = 0;
  // The last line of the sample may be cut.
  for (const row of rows.length > SAMPLE_LINES / 2 ? rows.slice(0, -1) : rows) {
    if (awaited-- === 0) awaited = Number(/^(?:\S+|\(.*\))\s+(\d+)$/.exec(row)?.[1]);
    else if (!neighbor.test(row)) return false;
    if (Number.isNaN(awaited)) return false;
  }
  return rows.some((row) => neighbor.test(row));
}

/** Comments of one word, with rows between them that hold one name or begin with a comment's word. */
function isLgl(lines: readonly string[]): boolean {
  const rows = lines.map((line) => line.split(/\s+/));
  const heads = rows.filter(([mark]) => mark === '#').map(([, name]) => name);
  const neighbors = rows.filter(([mark]) => mark !== '#');
  if (rows[0]?.[0] !== '#' || rows.some((row) => row.length > 2) || neighbors.length === 0)
    return false;
  const divided = rows.findLastIndex(([mark]) => mark === '#') > rows.indexOf(neighbors[0]);
  const isName = (row: string[]): boolean => row.length === 1 && !/[,;|]/.test(row[0]);
  return neighbors.every(isName) || (divided && neighbors.some(([name]) => heads.includes(name)));
}
