import { describe } from '../errors.js';
import { ParseError } from '../graph/input.js';
import { hasProblemLine } from './formats/dimacs.js';
import { BANNER } from './formats/matrix-market.js';
import { readMetis } from './formats/metis.js';
import type { Format } from './options.js';
import { startReading } from './reading.js';
import { PERCENT } from './text/ascii.js';
import { decode } from './text/encoding.js';
import { Scanner } from './text/scanner.js';

const HEAD_BYTES = 65_536;
const SAMPLE_LINES = 200;

/** How some files begin that are not ours to read, but could pass for edge lists. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [
    /^(strict\s+)?(di)?graph\b[^{\r\n]*\s?\{(\s|[^{}\r\n]*-[->])/i,
    "Graphviz's DOT cannot be read; convert it with gv2gml.",
  ],
  [
    /^version https:\/\/git-lfs\./,
    'The file is a Git LFS pointer, not the graph itself; fetch it with git lfs pull.',
  ],
];

/** Formats that announce themselves are known by content alone. The name decides among bare numbers. */
export function detectFormat(bytes: Uint8Array, name = ''): Format {
  const file = name
    .toLowerCase()
    .replace(/^.*[/\\]/s, '')
    .replace(/\.gz$/, '');
  const announced = announcedFormat(bytes, file);
  if (announced) return announced;
  if (file.endsWith('.tgf')) {
    throw new ParseError(
      'The Trivial Graph Format cannot be read; save the graph as GraphML or GML.',
    );
  }
  if (/\.(csv|tsv|edges|edgelist|el)$|^out\./.test(file)) return 'csv';
  const [header, ...rows] = numericLines(bytes);
  // Below a title or a # comment, only a flawless METIS file is taken for one.
  if (!header) return isMetis(bytes) ? 'metis' : 'csv';
  if (/\.(mtx|mm)$/.test(file) && header.length === 3) return 'mtx';
  const metis = /\.(m?graph|metis|chaco)$/.test(file)
    ? mayBeMetisHeader(header) || !isEven([header, ...rows])
    : mayBeMetisHeader(header) && !looksLikeEdges(header, rows);
  if (!metis && !(mayBeMetisHeader(header) && isMetis(bytes))) return 'csv';
  return file.endsWith('.chaco') ? 'chaco' : 'metis';
}

function mayBeMetisHeader(header: readonly number[]): boolean {
  const [vertexCount, edgeCount, code = 0] = header;
  return (
    header.length <= 4 &&
    header.every(Number.isInteger) &&
    vertexCount > 0 &&
    edgeCount <= (vertexCount * (vertexCount - 1)) / 2 &&
    /^[01]{1,3}$/.test(String(code))
  );
}

function isEven(rows: readonly number[][]): boolean {
  return rows.every((row) => row.length >= 2 && row.length === rows[0].length);
}

/** Whether the rows below the first have the shape of edges. Those of a cycle in METIS do too. */
function looksLikeEdges(header: readonly number[], rows: readonly number[][]): boolean {
  if (rows.length === 0) return true;
  if (isEven(rows)) return rows[0].length <= Math.max(3, header.length);
  // Rows of two and three numbers are edges with optional weights, or the vertices of a thin mesh.
  const couldBeNeighbors =
    header[2] > 0 || rows.flat().every((v) => Number.isInteger(v) && v >= 1 && v <= header[0]);
  return rows.every((row) => row.length === 2 || row.length === 3) && !couldBeNeighbors;
}

function announcedFormat(bytes: Uint8Array, file: string): Format | undefined {
  const scanner = new Scanner(bytes);
  for (; scanner.findContent(-1) && /^[%#]/.test(scanner.restOfLine()); scanner.nextLine()) {
    if (BANNER.test(scanner.restOfLine())) return 'mtx';
  }
  const { position } = scanner;
  const head = decode(bytes, position, Math.min(position + HEAD_BYTES, bytes.length));
  if (/^<(\?xml|!|(\w+:)?(graphml|gexf|html)\b)/i.test(head)) return xmlFormat(head);
  if (/^\{\s*("|\}|$)|^\[\s*([{[\]]|$)/.test(head)) return 'json';
  if (file.endsWith('.json') && /^[ \t]*[{[]/m.test(head)) return 'json';
  if (/^\*(vertices|network)\b/i.test(head)) return 'pajek';
  if (/^[ \t]*graph\s*\[/im.test(head) || /^(creator|version)\s.*\sgraph\s*\[/i.test(head))
    return 'gml';
  const foreign = FOREIGN.find(([start]) => start.test(head));
  if (foreign) throw new ParseError(foreign[1], scanner.line);
  return hasProblemLine(bytes) ? 'dimacs' : undefined;
}

function xmlFormat(head: string): Format {
  const tags = head.replace(/<!--.*?(-->|$)/gs, '');
  const root = /<(?:[\w.-]+:)?([a-z][\w.-]*)/i.exec(tags)?.[1].toLowerCase();
  if (root === 'graphml' || root === 'gexf') return root;
  const found = root ? `its root element is ${describe(root)}` : 'it has no root element';
  throw new ParseError(`The file is XML or HTML, but not GraphML or GEXF: ${found}.`);
}

/** The first lines that are not METIS comments, if the first is all numbers. */
function numericLines(bytes: Uint8Array): number[][] {
  const scanner = new Scanner(bytes);
  const lines: number[][] = [];
  for (; lines.length < SAMPLE_LINES && scanner.findContent(PERCENT); scanner.nextLine()) {
    const numbers = scanner.restOfLine().split(/\s+/).map(Number);
    if (numbers.some(Number.isNaN) && lines.length === 0) break;
    lines.push(numbers);
  }
  return lines;
}

/** A list of edges all but never has the counts and the symmetry of a METIS file by chance. */
function isMetis(bytes: Uint8Array): boolean {
  try {
    const { vertexCount, edgeCount } = readMetis(startReading(bytes, { absolute: true }, 'metis'));
    // "2 0" and an empty line are more likely one edge.
    return edgeCount > 0 || vertexCount > 2;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}
