import type { Command } from './command.js';

interface Subcommand {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

/** Each is loaded only when it is run. */
export const subcommands: Readonly<Record<string, Subcommand>> = {
  convert: {
    summary: 'write the graph as Matrix Market, METIS or an edge list',
    load: () => import('./commands/convert.js'),
  },
};
