import { describe } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import type { ParseReport } from '../io/options.js';
import type { Outcome } from './command.js';
import type { Input } from './input.js';
import { formatCount, formatPairs, formatTime, printable } from './terminal.js';

interface Times {
  readonly read: number;
  /** Absent for a command that solves nothing. */
  readonly solve?: number;
}

export function summaryText(input: Input, outcome: Outcome, { read, solve }: Times): string {
  const { name, graph, components, whole, report } = input;
  const lines: (readonly [string, string])[] = [
    [
      'input',
      report
        ? `${[name, report.member].filter(Boolean).join(', ')} (${understanding(report)})`
        : name,
    ],
  ];
  if (report?.firstEdge) lines.push(['first edge', firstEdgeText(report.firstEdge)]);
  const met = report && irregularities(report);
  if (met) lines.push(['entries', met]);
  if (whole) lines.push(['whole', size(whole, whole.components)]);
  lines.push(['graph', size(graph, components)], ...outcome.summary);
  const solving = solve === undefined ? '' : `${formatTime(solve)} to solve, `;
  lines.push(['time', `${solving}${formatTime(read)} to ${report ? 'read' : 'generate'}`]);
  return printable(formatPairs(lines));
}

export function summaryJson(input: Input, outcome: Outcome, times: Times): string {
  const { name, graph, components, whole, report } = input;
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
    input: { name, ...whole, ...report },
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

function understanding({ format, laplacian, columns, weight }: ParseReport): string {
  if (laplacian) return `${format}, a Laplacian`;
  return [
    format,
    columns && `ends in columns ${describe(columns.source)} and ${describe(columns.target)}`,
    weight === undefined ? 'no weights' : `weights from ${weight.replace(/\s+/g, ' ')}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function firstEdgeText({ source, target, weight }: NonNullable<ParseReport['firstEdge']>): string {
  return `${describe(source)} to ${describe(target)}, of weight ${weight}`;
}

function irregularities({ loops, zeros, repeats, reciprocal }: ParseReport): string {
  return [
    loops && `${formatCount(loops, 'loop')} dropped`,
    zeros && `${formatCount(zeros, 'zero')} dropped`,
    repeats && `${formatCount(repeats, 'repeat')} merged`,
    reciprocal && `${formatCount(reciprocal, 'edge')} given both ways`,
  ]
    .filter(Boolean)
    .join(', ');
}
