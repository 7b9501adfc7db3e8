import { filledFrom } from '../../graph/entry-list.js';
import type { Graph } from '../../graph/graph.js';
import { checkCount, checkPromise, type Reading, skippedTitle } from '../reading.js';
import { HASH, isLineEnd, PERCENT } from '../text/ascii.js';
import { Scanner } from '../text/scanner.js';
import { fromSymmetricRows, type VertexRows } from './symmetric-rows.js';

const SHORTEST_NEIGHBOR = '1 '.length;

interface Header {
  readonly line: number;
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly edgeWeights: boolean;
  readonly weightsPerVertex: number;
  /** Lines begin with a vertex's size in METIS, and with its number in Chaco. */
  readonly leadingField: boolean;
}

export function readMetis(reading: Reading): Graph {
  return read(reading, false);
}

export function readChaco(reading: Reading): Graph {
  return read(reading, true);
}

function read(reading: Reading, chaco: boolean): Graph {
  const scanner = new Scanner(reading.bytes);
  skipTitle(scanner, reading.notes);
  const header = readHeader(scanner, reading);
  const numbered = chaco && header.leadingField;
  const body = { position: scanner.position, line: scanner.line };
  let rows = readRows(scanner, header, numbered, false);
  if (rows.lineCount > header.vertexCount && rows.filledCount === header.vertexCount) {
    // With a filled line for every vertex, the empty ones cannot be isolated vertices.
    rows = readRows(Object.assign(scanner, body), header, numbered, true);
  }
  checkCount('vertices', header.vertexCount, rows.lineCount, header.line);
  const graph = fromSymmetricRows(rows, reading, (found, loops) => {
    // Writers differ in whether they count loops.
    if (found + loops !== header.edgeCount && found + loops / 2 !== header.edgeCount) {
      checkCount('edges', header.edgeCount, found, header.line);
    }
  });
  if (header.edgeWeights) reading.weight = 'edge weights';
  if (header.weightsPerVertex > 1) {
    reading.notes.push(`Of each vertex's ${header.weightsPerVertex} weights, the first was kept.`);
  }
  if (header.leadingField && !chaco) reading.notes.push('Vertex sizes were not used.');
  return rows.vertexWeights ? { ...graph, vertexWeights: rows.vertexWeights } : graph;
}

/** Comments, and at most one line of words. */
function skipTitle(scanner: Scanner, notes: string[]): void {
  for (let titled = false; scanner.findContent(PERCENT); scanner.nextLine()) {
    if (scanner.peek() === HASH) continue;
    if (titled || !/^\p{L}/u.test(scanner.restOfLine())) return;
    titled = true;
    notes.push(skippedTitle(scanner.line, scanner.restOfLine()));
  }
}

function readHeader(scanner: Scanner, reading: Reading): Header {
  const { line } = scanner;
  const vertexCount = scanner.integer('the number of vertices');
  const edgeCount = scanner.integer('the number of edges');
  checkPromise(reading, vertexCount, edgeCount, line);
  const code = scanner.atLineEnd() ? 0 : scanner.integer('the format code');
  if (!/^[01]{1,3}$/.test(String(code))) {
    throw scanner.error(`The format code must be up to three digits 0 or 1, but it is ${code}.`);
  }
  const constraints = scanner.atLineEnd() ? 0 : scanner.integer('the number of vertex weights');
  const vertexWeights = code % 100 >= 10;
  if (constraints > 1 && !vertexWeights) {
    throw scanner.error(
      `The header gives each vertex ${constraints} weights, but its format code ${code} gives none; make the code's middle digit 1.`,
    );
  }
  scanner.endLine();
  return {
    line,
    vertexCount,
    edgeCount,
    edgeWeights: code % 10 === 1,
    weightsPerVertex: vertexWeights ? Math.max(constraints, 1) : 0,
    leadingField: code >= 100,
  };
}

interface Body extends VertexRows {
  /** Lines that stand for vertices, and those of them that are not empty. */
  readonly lineCount: number;
  readonly filledCount: number;
  readonly vertexWeights?: Float64Array;
}

function readRows(scanner: Scanner, header: Header, numbered: boolean, skipEmpty: boolean): Body {
  const { vertexCount, weightsPerVertex, leadingField } = header;
  // The file's size bounds what is allocated, whatever the header says.
  const size = scanner.bytes.length;
  const mostRows = Math.min(vertexCount, size);
  const offsets = new Int32Array(mostRows + 1);
  const lines = new Int32Array(mostRows);
  const vertexWeights = weightsPerVertex > 0 ? new Float64Array(mostRows) : undefined;
  const room = Math.min(2 * header.edgeCount, Math.ceil(size / SHORTEST_NEIGHBOR));
  let neighbors: Int32Array = new Int32Array(room);
  let weights: Float64Array | undefined = header.edgeWeights ? new Float64Array(room) : undefined;
  const emptyIsVertex = !skipEmpty && !leadingField && weightsPerVertex === 0;
  let used = 0;
  let rowCount = 0;
  let lineCount = 0;
  let filledCount = 0;
  for (; !scanner.finished; scanner.nextLine()) {
    const first = scanner.peek();
    const empty = isLineEnd(first);
    if (first === PERCENT || (empty && !emptyIsVertex)) continue;
    const leading = leadingField ? scanner.integer('a vertex size or number') : 0;
    const continued = numbered && leading === rowCount && rowCount > 0;
    if (!continued) {
      if (numbered && leading !== rowCount + 1) {
        throw scanner.error(`Expected the line of vertex ${rowCount + 1}, but found ${leading}.`);
      }
      rowCount++;
      if (!empty && ++filledCount > vertexCount) {
        throw scanner.error(`The header promises ${vertexCount} vertices, but here is one more.`);
      }
      if (!empty || rowCount <= vertexCount) lineCount = rowCount;
    }
    if (rowCount > mostRows) continue;
    if (!continued) {
      lines[rowCount - 1] = scanner.line;
      if (vertexWeights) vertexWeights[rowCount - 1] = scanner.vertexWeight();
      for (let further = 1; further < weightsPerVertex; further++) scanner.vertexWeight();
    }
    if (!weights) used = scanner.takeVertices(neighbors, used, vertexCount);
    for (; !scanner.atLineEnd(); used++) {
      if (used === neighbors.length) {
        neighbors = filledFrom(new Int32Array(2 * used + 1), neighbors);
        weights &&= filledFrom(new Float64Array(2 * used + 1), weights);
      }
      neighbors[used] = scanner.vertex(vertexCount);
      if (weights) weights[used] = scanner.weight();
    }
    offsets[rowCount] = used;
  }
  // The empty line of an isolated last vertex need not be followed by a line end.
  const endsLine = isLineEnd(scanner.bytes[size - 1]);
  if (emptyIsVertex && endsLine && lineCount === vertexCount - 1 && used === 2 * header.edgeCount) {
    offsets[++lineCount] = used;
  }
  return {
    vertexCount,
    offsets,
    neighbors: neighbors.subarray(0, used),
    weights: weights?.subarray(0, used),
    lines,
    lineCount,
    filledCount,
    vertexWeights,
  };
}
