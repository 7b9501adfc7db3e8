import type { Graph } from '../../src/index.js';
import { formatCell } from '../support/table.js';

export interface NamedGraph {
  readonly name: string;
  readonly graph: Graph;
}

/** One figure that the project holds itself to. */
export interface Target {
  readonly name: string;
  readonly goal: string;
  readonly measured: string;
  readonly isMet: boolean;
}

export interface Findings {
  /** Markdown, by the name of the marker that it replaces in the documents. */
  readonly blocks: Readonly<Record<string, string>>;
  readonly targets: readonly Target[];
  readonly chart?: string;
}

/** One part of the benchmark. The graphs are connected, and read on first use. */
export type Section = (graphs: () => Promise<NamedGraph[]>) => Findings | Promise<Findings>;

export function atLeast(name: string, goal: number, measured: number, unit: string): Target {
  const shown = `${formatCell(measured)}${unit}`;
  return { name, goal: `≥ ${goal}${unit}`, measured: shown, isMet: measured >= goal };
}

export function atMost(name: string, goal: number, measured: number, unit: string): Target {
  const shown = `${formatCell(measured)}${unit}`;
  return { name, goal: `≤ ${goal}${unit}`, measured: shown, isMet: measured <= goal };
}

export function megabytes(bytes: number | undefined): number | undefined {
  return bytes === undefined ? undefined : bytes / 1e6;
}

export function announce(work: string): void {
  console.error(`… ${work}`);
}
