import type { Graph } from '../graph/graph.js';
import type { Outcome } from './command.js';
import type { Input } from './input.js';
import { formatCount, formatPairs, formatTime, printable } from './terminal.js';

interface Times {
  readonly read: number;
  /** Absent for a command that solves nothing. */
  readonly solve?: number;
}

export function summaryText(input: Input, outcome: Outcome, { read, solve }: Times): string {
  const { name, graph, components, whole, origin } = input;
  const lines: (readonly [string, string])[] = [
    [
      'input',
      origin
        ? `${[name, origin.member].filter(Boolean).join(', ')} (${origin.understanding})`
        : name,
    ],
    ...(origin?.lines.filter(([, text]) => text) ?? []),
  ];
  if (whole) lines.push(['whole', size(whole, whole.components)]);
  lines.push(['graph', size(graph, components)], ...outcome.summary);
  const solving = solve === undefined ? '' : `${formatTime(solve)} to solve, `;
  lines.push(['time', `${solving}${formatTime(read)} to ${origin ? 'read' : 'generate'}`]);
  return printable(formatPairs(lines));
}

export function summaryJson(input: Input, outcome: Outcome, times: Times): string {
  const { name, graph, components, whole, origin } = input;
  const seconds = Object.entries(times).map(([step, time]) => [
    step,
    Math.round(time * 1000) / 1e6,
  ]);
  const summary = {
    vertexCount: graph.vertexCount,
    edgeCount: graph.edgeCount,
    components,
    ...outcome.json,
    seconds: Object.fromEntries(seconds),
    input: { name, ...whole, ...origin?.json },
  };
  const withLists = (_: string, value: unknown): unknown =>
    ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
  return `${JSON.stringify(summary, withLists)}\n`;
}

function size(
  { vertexCount, edgeCount }: Pick<Graph, 'vertexCount' | 'edgeCount'>,
  components: number,
): string {
  const pieces = components === 1 ? 'connected' : formatCount(components, 'component');
  return `${formatCount(vertexCount, 'vertex', 'vertices')}, ${formatCount(edgeCount, 'edge')}, ${pieces}`;
}
