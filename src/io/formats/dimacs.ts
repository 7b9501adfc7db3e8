import { describe } from '../../errors.js';
import type { Graph } from '../../graph/graph.js';
import { checkCount, checkPromise, type Reading } from '../reading.js';
import { isDigit, LOWER_CASE } from '../text/ascii.js';
import { numberedShape, PlainLines } from '../text/plain-lines.js';
import { Scanner } from '../text/scanner.js';

const [ARC, COMMENT, EDGE, NODE] = [97, 99, 101, 110];
/** The lines d, v and x give a geometric graph's dimension, coordinates and parameters. */
const GEOMETRY = [100, 118, 120];
const SHORTEST_EDGE = '1 2\n'.length;
const PROBLEMS = ['sp', 'edge', 'edges', 'col', 'tw', 'td', 'ds', 'cep', 'tww'];

/** DIMACS, whose edge lines begin with `a` or `e`, and PACE, whose lines are bare. */
export function readDimacs(reading: Reading): Graph {
  const { collector, bytes } = reading;
  const scanner = new Scanner(bytes);
  findContent(scanner);
  const headerLine = scanner.line;
  const problem = readProblem(scanner);
  const vertexCount = scanner.integer('the number of vertices');
  const promised = scanner.integer('the number of edges');
  checkPromise(
    reading,
    vertexCount,
    problem === 'sp' ? Math.floor(promised / 2) : promised,
    headerLine,
  );
  scanner.endLine();
  collector.reserve(Math.min(promised, Math.ceil(bytes.length / SHORTEST_EDGE)), true);
  let vertexWeights: Float64Array | undefined;
  const plain = new PlainLines(bytes);
  while (findContent(scanner)) {
    const first = scanner.peek();
    const letter = first | LOWER_CASE;
    if (GEOMETRY.includes(letter)) {
      scanner.nextLine();
      continue;
    }
    if (letter === ARC || letter === EDGE || letter === NODE) scanner.position++;
    else if (!isDigit(first)) throw scanner.expected('a line of the kind a, e, n, c, d, v or x');
    const from = scanner.vertex(vertexCount);
    if (letter === NODE) {
      vertexWeights ??= new Float64Array(vertexCount).fill(1);
      vertexWeights[from] = scanner.vertexWeight();
      scanner.endLine();
      continue;
    }
    const to = scanner.vertex(vertexCount);
    const weighted = (letter === ARC && problem === 'sp') || !scanner.atLineEnd();
    if (weighted) reading.weight = 'edge values';
    collector.add(from, to, weighted ? scanner.weight() : 1, true, scanner.line);
    scanner.endLine();
    const shape = numberedShape(vertexCount, weighted, isDigit(first) ? 0 : first);
    while (plain.take(scanner, shape)) collector.addBatch(plain, true);
  }
  checkCount('edges', promised, collector.length, headerLine);
  return { ...collector.build(vertexCount), ...(vertexWeights && { vertexWeights }) };
}

export function hasProblemLine(bytes: Uint8Array): boolean {
  const scanner = new Scanner(bytes);
  return findContent(scanner) && /^p\s+[a-z]+\s+\d+\s+\d+$/i.test(scanner.restOfLine());
}

function findContent(scanner: Scanner): boolean {
  while (scanner.findContent(COMMENT)) {
    if ((scanner.peek() | LOWER_CASE) !== COMMENT) return true;
    scanner.nextLine();
  }
  return false;
}

function readProblem(scanner: Scanner): string {
  if (!/^p\s/i.test(scanner.restOfLine())) throw scanner.expected('a line such as "p edge 10 15"');
  scanner.word();
  const problem = scanner.word().toLowerCase();
  if (PROBLEMS.includes(problem)) return problem;
  throw scanner.error(
    `The problem ${describe(problem)} is not a plain graph; those that can be read are ${PROBLEMS.join(', ')}.`,
  );
}
