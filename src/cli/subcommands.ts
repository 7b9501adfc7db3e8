import type { Command } from './command.js';

interface Subcommand {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

/** Each is loaded only when it is run. */
export const subcommands: Readonly<Record<string, Subcommand>> = {
  partition: {
    summary: 'divide the graph into parts of equal weight, cutting few edges',
    load: () => import('./commands/partition.js'),
  },
  split: {
    summary: 'cut the graph in two by sign, by median or by least conductance',
    load: () => import('./commands/split.js'),
  },
  order: {
    summary: 'order the vertices to bring the matrix near its diagonal',
    load: () => import('./commands/order.js'),
  },
  cluster: {
    summary: 'find groups of vertices with few edges between them',
    load: () => import('./commands/cluster.js'),
  },
  layout: {
    summary: 'draw the graph as SVG or PNG, or write its coordinates',
    load: () => import('./commands/layout.js'),
  },
  convert: {
    summary: 'write the graph as Matrix Market, METIS or an edge list',
    load: () => import('./commands/convert.js'),
  },
};
