import { describe } from '../../errors.js';
import { Collector } from '../../graph/collector.js';
import type { Graph } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
import type { Reading } from '../reading.js';
import { HASH } from '../text/ascii.js';
import { Scanner } from '../text/scanner.js';

/** Wavefront OBJ, as the sides of its faces and lines. Each is one edge, however many faces share it. */
export function readObj({ bytes }: Reading): Graph {
  const sides = new Collector({ unweighted: true });
  const scanner = new Scanner(bytes);
  let vertexCount = 0;
  for (; scanner.findContent(HASH); scanner.nextLine()) {
    const keyword = scanner.word();
    if (keyword === 'v') vertexCount++;
    if (keyword !== 'f' && keyword !== 'l') continue;
    const corners = readCorners(scanner, vertexCount);
    if (keyword === 'f') corners.push(corners[0]);
    for (let i = 1; i < corners.length; i++) sides.add(corners[i - 1], corners[i], 1, false);
  }
  if (sides.length === 0) {
    throw new ParseError(`The mesh has ${vertexCount} vertices but no faces; export those too.`);
  }
  return sides.build(vertexCount);
}

/** A corner is written as vertex/texture/normal. A negative number counts back from the latest vertex. */
function readCorners(scanner: Scanner, vertexCount: number): number[] {
  const corners: number[] = [];
  while (!scanner.atLineEnd() && scanner.peek() !== HASH) {
    const word = scanner.word();
    if (word === '\\') {
      scanner.nextLine();
      continue;
    }
    const number = Number(word.split('/')[0]);
    if (!Number.isInteger(number) || number === 0 || Math.abs(number) > vertexCount) {
      throw scanner.error(
        `Expected one of the ${vertexCount} vertices listed so far, but found ${describe(word)}.`,
      );
    }
    corners.push(number < 0 ? vertexCount + number : number - 1);
  }
  if (corners.length < 2) throw scanner.expected('a further corner');
  return corners;
}
