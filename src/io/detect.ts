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

/** Formats that announce themselves are known by content alone. The name decides among bare numbers. */
export function detectFormat(bytes: Uint8Array, name = ''): Format {
  const file = name
    .toLowerCase()
    .replace(/^.*[/\\]/s, '')
    .replace(/\.gz$/, '');
  const announced = announcedFormat(bytes);
  if (announced) return announced;
  if (/\.(csv|tsv)$/.test(file)) return 'csv';
  const lines = numericLines(bytes);
  if (!lines || /\.(edges|edgelist|el)$|^out\./.test(file)) return 'csv';
  const [header] = lines;
  if (/\.(mtx|mm)$/.test(file) && header.length === 3) return 'mtx';
  const metis = file.endsWith('.chaco') ? 'chaco' : 'metis';
  const [vertexCount, edgeCount, code = 0] = header;
  const possible =
    header.length >= 2 &&
    header.length <= 4 &&
    header.every(Number.isInteger) &&
    edgeCount <= (vertexCount * (vertexCount - 1)) / 2 &&
    vertexCount > 0 &&
    /^[01]{1,3}$/.test(String(code));
  const rows = lines.slice(1).filter((row) => row.length > 0);
  const even = rows.length > 0 && rows.every((row) => row.length === rows[0].length);
  const likeEdges =
    even && rows[0].length >= 2 && (rows[0].length <= 3 || rows[0].length === header.length);
  if (/\.(m?graph|metis|chaco)$/.test(file)) {
    return possible || !likeEdges || rows[0].length !== header.length || isMetis(bytes)
      ? metis
      : 'csv';
  }
  if (!possible) return 'csv';
  const neighborsFit =
    code !== 0 || rows.every((row) => row.every((v) => v >= 1 && v <= vertexCount));
  const optionalWeights =
    rows.every((row) => row.length === 2 || row.length === 3) && !neighborsFit;
  return (!likeEdges && !optionalWeights && rows.length > 0) || isMetis(bytes) ? 'metis' : 'csv';
}

function announcedFormat(bytes: Uint8Array): Format | undefined {
  const scanner = new Scanner(bytes);
  for (; scanner.findContent(-1) && /^[%#]/.test(scanner.restOfLine()); scanner.nextLine()) {
    if (BANNER.test(scanner.restOfLine())) return 'mtx';
  }
  const { position } = scanner;
  const head = decode(bytes, position, Math.min(position + HEAD_BYTES, bytes.length));
  if (/^<(\?xml|!|(\w+:)?(graphml|gexf|html)\b)/i.test(head)) return xmlFormat(head);
  if (/^\{\s*("|\}|$)|^\[\s*([{[\]]|$)/.test(head)) return 'json';
  if (/^\*(vertices|network)\b/i.test(head)) return 'pajek';
  if (/^graph\s*\[|^(creator|version)\s/i.test(head) && /(^|\s)graph\s*\[/i.test(head))
    return 'gml';
  if (/^(strict\s+)?(di)?graph\b[^{\r\n]*\s?\{\s/i.test(head)) {
    throw new ParseError("Graphviz's DOT cannot be read; convert it with gv2gml.", scanner.line);
  }
  return hasProblemLine(bytes) ? 'dimacs' : undefined;
}

function xmlFormat(head: string): Format {
  const tags = head.replace(/<!--.*?(-->|$)/gs, '');
  const root = /<(?:[\w.-]+:)?([a-z][\w.-]*)/i.exec(tags)?.[1].toLowerCase();
  if (root === 'graphml' || root === 'gexf') return root;
  const found = root ? `its root element is ${describe(root)}` : 'it has no root element';
  throw new ParseError(`The file is XML or HTML, but not GraphML or GEXF: ${found}.`);
}

/** The first lines that are not METIS comments, if they are all numbers. */
function numericLines(bytes: Uint8Array): number[][] | undefined {
  const scanner = new Scanner(bytes);
  const lines: number[][] = [];
  for (; lines.length < SAMPLE_LINES && scanner.findContent(PERCENT); scanner.nextLine()) {
    const numbers = scanner.restOfLine().split(/\s+/).map(Number);
    if (numbers.some(Number.isNaN) && lines.length === 0) return undefined;
    lines.push(numbers);
  }
  return lines.length > 0 ? lines : undefined;
}

/** A list of edges all but never has the counts and the symmetry of a METIS file by chance. */
function isMetis(bytes: Uint8Array): boolean {
  try {
    return readMetis(startReading(bytes, { absolute: true }, 'metis')).edgeCount > 0;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}
