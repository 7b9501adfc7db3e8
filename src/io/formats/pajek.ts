import { describe } from '../../errors.js';
import type { Graph } from '../../graph/graph.js';
import { checkCount, checkPromise, type Reading, skippedTitle } from '../reading.js';
import { findLineEnd, HASH, isDigit, PERCENT, QUOTE } from '../text/ascii.js';
import { decode } from '../text/encoding.js';
import { Scanner } from '../text/scanner.js';
import { closingQuote, unescaped } from '../text/strings.js';

const STAR = 42;
const COLON = 58;

/** Pajek's .net: `*Vertices`, then any of `*Edges`, `*Arcs`, their list forms and `*Matrix`. */
export function readPajek(reading: Reading): Graph {
  const scanner = new Scanner(reading.bytes);
  for (; inSection(scanner); scanner.nextLine()) {
    if (scanner.peek() !== HASH)
      reading.notes.push(skippedTitle(scanner.line, scanner.restOfLine()));
  }
  if (/^\*network\b/i.test(scanner.restOfLine())) scanner.nextLine();
  scanner.findContent(PERCENT);
  if (!/^\*vertices\b/i.test(scanner.restOfLine())) throw scanner.expected('*Vertices');
  scanner.word();
  const count = scanner.integer('the number of vertices');
  checkPromise(reading, count, 0, scanner.line);
  const firstMode = scanner.atLineEnd() ? 0 : scanner.integer('the size of the first mode');
  if (firstMode > count)
    throw scanner.error(`The first mode has ${firstMode} of ${count} vertices.`);
  scanner.endLine();
  const labels = readLabels(scanner, count, reading);
  if (!scanner.findContent(PERCENT)) throw scanner.expected('*Edges, *Arcs or *Matrix');
  let onlyMatrices = true;
  while (scanner.findContent(PERCENT)) {
    const section = scanner.word().toLowerCase();
    const directed = section.startsWith('*arcs');
    if (section === '*matrix') readMatrix(scanner, count, firstMode, reading);
    else if (/^\*(arcs|edges)$/.test(section)) readPairs(scanner, count, directed, reading);
    else if (/^\*(arcs|edges)list$/.test(section)) readLists(scanner, count, directed, reading);
    else if (/^\*(partition|vector|permutation|cluster|hierarchy)$/.test(section)) {
      reading.notes.push(`${section} on line ${scanner.line} and all after it was skipped.`);
      break;
    } else {
      throw scanner.error(
        `Expected *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix, but found ${describe(section)}; a file must hold one network.`,
      );
    }
    onlyMatrices &&= section === '*matrix';
  }
  const { collector } = reading;
  return onlyMatrices ? collector.buildMatrix(count, labels) : collector.build(count, labels);
}

function inSection(scanner: Scanner): boolean {
  return scanner.findContent(PERCENT) && scanner.peek() !== STAR;
}

/** Vertices need not have lines. Labels are used if they tell the vertices apart. */
function readLabels(scanner: Scanner, count: number, reading: Reading): string[] | undefined {
  const names = new Map<number, string>();
  for (; inSection(scanner); scanner.nextLine()) {
    const vertex = scanner.vertex(count);
    if (names.has(vertex)) throw scanner.error(`Vertex ${vertex + 1} is listed a second time.`);
    const name = unescaped(scanner.peek() === QUOTE ? quotedLabel(scanner) : scanner.word());
    names.set(vertex, name || String(vertex + 1));
  }
  if (names.size === 0 || reading.options.label?.toLowerCase() === 'id') return undefined;
  if (new Set(names.values()).size === count) {
    return Array.from({ length: count }, (_, vertex) => names.get(vertex) as string);
  }
  reading.notes.push('Labels are missing or repeated, so vertices are known by their numbers.');
  return undefined;
}

function quotedLabel(scanner: Scanner): string {
  const { bytes, position } = scanner;
  const end = closingQuote(bytes.subarray(0, findLineEnd(bytes, position)), position);
  if (end < 0) throw scanner.error('The label has no closing quote.');
  return decode(bytes, position + 1, end);
}

function readPairs(scanner: Scanner, count: number, directed: boolean, reading: Reading): void {
  const headerLine = scanner.line;
  const promised = /^\d+$/.test(scanner.restOfLine()) ? scanner.integer('a count') : undefined;
  let found = 0;
  for (scanner.nextLine(); inSection(scanner); scanner.nextLine(), found++) {
    // Each line of a multi-relational network may begin with its relation, as in "2:".
    if (scanner.bytes[scanner.wordEnd() - 1] === COLON) scanner.word();
    const from = scanner.vertex(count);
    const to = scanner.vertex(count);
    // Drawing attributes, such as "c Blue", and times in brackets may follow with or without a weight.
    const weighted =
      isDigit(scanner.peek()) ||
      !/^($|[a-z]\w*\s+\S|\[)/i.test(scanner.atLineEnd() ? '' : scanner.restOfLine());
    if (weighted) reading.weight = 'line values';
    reading.collector.add(from, to, weighted ? scanner.weight() : 1, directed, scanner.line);
  }
  checkCount('edges', promised ?? found, found, headerLine);
}

function readLists(scanner: Scanner, count: number, directed: boolean, reading: Reading): void {
  for (scanner.nextLine(); inSection(scanner); scanner.nextLine()) {
    const from = scanner.vertex(count);
    while (!scanner.atLineEnd()) reading.collector.add(from, scanner.vertex(count), 1, directed);
  }
}

/** A two-mode network's matrix has the first mode down its side and the second along its top. */
function readMatrix(scanner: Scanner, count: number, firstMode: number, reading: Reading): void {
  const headerLine = scanner.line;
  const width = count - firstMode;
  const promised = (firstMode || count) * width;
  let found = 0;
  for (scanner.nextLine(); inSection(scanner); found++) {
    const value = scanner.weight();
    if (value === 0 || found >= promised) continue;
    const column = firstMode + (found % width);
    reading.collector.add(Math.floor(found / width), column, value, true, scanner.line);
  }
  checkCount('matrix entries', promised, found, headerLine);
  reading.weight = 'matrix entries';
}
