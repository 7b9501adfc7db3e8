import { expect, test } from 'vitest';
import { ParseError, parseGraph } from '../../src/io/index.js';
import { edgeText, expectValidGraph, thrownBy } from '../support/edges.js';

export function parse(input, options = {}) {
  const reports = [];
  const graph = parseGraph(input, { ...options, onReport: (report) => reports.push(report) });
  expectValidGraph(graph);
  return { graph, edges: edgeText(graph, 1), report: reports[0] };
}

/** Each case is a title, a file, its edges with vertices counted from 1, and perhaps options. */
export function testReads(cases): void {
  test.each(cases)('reads %s', (_, input, edges, options = {}) => {
    expect(parse(input, options).edges).toBe(edges);
  });
}

/** Each case is a title, a file, the line at fault, the message, and perhaps options. */
export function testRefusals(cases): void {
  test.each(cases)('refuses %s', (_, input, line, message, options = {}) => {
    const error = thrownBy(() => parseGraph(input, options));
    expect(error.message).toMatch(message);
    expect(error).toBeInstanceOf(ParseError);
    expect(error.line).toBe(line);
  });
}
