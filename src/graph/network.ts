import { describe, FiedlerError } from '../errors.js';
import type { Rule } from '../options.js';
import type { Collector } from './collector.js';
import type { Graph, Label } from './graph.js';
import { invalidGraph, ParseError } from './input.js';
import { type EdgeOptions, invalidWeight } from './weights.js';

export type Attributes = Readonly<Record<string, unknown>>;

export interface NetworkNode {
  readonly id: Label;
  readonly attributes: Attributes;
  readonly line?: number;
}

export interface NetworkLink {
  readonly source: Label;
  readonly target: Label;
  readonly directed: boolean;
  readonly attributes: Attributes;
  readonly line?: number;
}

/** Nodes with ids and links with named attributes: what JSON, XML, GML and graphology have in common. */
export interface Network {
  /** If absent, the links' ends are the nodes. */
  readonly nodes?: readonly NetworkNode[];
  readonly links: readonly NetworkLink[];
  /** Node attributes to prefer to the ids as labels, if one tells all nodes apart. */
  readonly labelNames?: readonly string[];
  /** Whether the format itself says that a link without a weight weighs 1. */
  readonly impliedWeights?: boolean;
}

interface NetworkOptions extends EdgeOptions {
  readonly weight?: string | number;
  readonly label?: string;
}

/** Where a reader leaves what it meets. */
export interface Findings {
  readonly collector: Collector;
  readonly notes: string[];
  /** Where the weights came from. */
  weight?: string;
}

export const WEIGHT_NAMES = ['weight', 'value'];

export const isName: Rule = {
  expected: 'a name',
  accepts: (value) => typeof value === 'string' && value !== '',
};

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** The key that is `name` but for letter case and spaces around it. */
function keyOf(attributes: Attributes, name: string): string | undefined {
  if (name in attributes && !(name in Object.prototype)) return name;
  const wanted = name.toLowerCase();
  return Object.keys(attributes).find((key) => key.trim().toLowerCase() === wanted);
}

/** An attribute in any letter case. Null and empty text count as absent. */
export function attribute(attributes: Attributes, name: string): unknown {
  const key = keyOf(attributes, name);
  const value = key === undefined ? undefined : attributes[key];
  return value === null || value === '' ? undefined : value;
}

export function buildNetwork(network: Network, options: NetworkOptions, findings: Findings): Graph {
  const { nodes, links } = network;
  const indices = new Map<string, number>();
  const ids: Label[] = [];
  const declare = (id: Label): number => {
    indices.set(String(id), ids.length);
    return ids.push(id) - 1;
  };
  for (const { id, line } of nodes ?? []) {
    if (indices.has(String(id)))
      throw fault(`Two nodes have the id ${describe(id)}; ids must differ.`, line);
    declare(id);
  }
  const indexOf = (id: Label, link: NetworkLink): number => {
    const index = indices.get(String(id));
    if (index !== undefined || !nodes) return index ?? declare(id);
    throw fault(
      `The edge from ${describe(link.source)} to ${describe(link.target)} needs the node ${describe(id)}, which is not listed; add it to the nodes.`,
      link.line,
    );
  };
  const name = options.unweighted ? undefined : chooseWeight(links, options.weight, findings);
  let missing = 0;
  for (const link of links) {
    const given = name === undefined ? 1 : attribute(link.attributes, name);
    if (given === undefined) missing++;
    const [source, target] = [indexOf(link.source, link), indexOf(link.target, link)];
    findings.collector.add(source, target, toWeight(given ?? 1, link), link.directed, link.line);
  }
  if (missing > 0 && !network.impliedWeights) findings.notes.push(missingWeights(missing));
  return findings.collector.build(ids.length, chooseLabels(network, options.label) ?? ids);
}

export function missingWeights(count: number): string {
  return `No weight was given for ${count} of the edges, so 1 was taken.`;
}

function fault(message: string, line: number | undefined): FiedlerError {
  return line === undefined ? invalidGraph(message) : new ParseError(message, line);
}

function isNumeric(value: unknown): boolean {
  return typeof value === 'string' ? DECIMAL.test(value) : typeof value === 'number';
}

function toWeight(value: unknown, { source, target, line }: NetworkLink): number {
  if (isNumeric(value)) return Number(value);
  const error = invalidWeight(source, target, value);
  throw line === undefined ? error : new ParseError(error.message, line, error.code);
}

function chooseWeight(
  links: readonly NetworkLink[],
  asked: string | number | undefined,
  findings: Findings,
): string | undefined {
  for (const name of asked === undefined ? WEIGHT_NAMES : [String(asked)]) {
    const link = links.find(({ attributes }) => attribute(attributes, name) !== undefined);
    if (!link) continue;
    findings.weight = keyOf(link.attributes, name);
    return name;
  }
  const others = Object.entries(links[0]?.attributes ?? {})
    .filter(
      ([key, value]) => isNumeric(value) && !/^(id|key|index|source|target|from|to)$/i.test(key),
    )
    .map(([key]) => key);
  if (asked !== undefined && links.length > 0) {
    throw new FiedlerError(
      'INVALID_OPTION',
      `The option \`weight\` is ${describe(asked)}, but no edge has that attribute; the numbers on the first edge are: ${listNames(others) || 'none'}.`,
    );
  }
  if (others.length > 0) findings.notes.push(unusedWeights(others));
  return undefined;
}

export function listNames(names: readonly string[]): string {
  return [...names.slice(0, 12).map(describe), ...(names.length > 12 ? ['…'] : [])].join(', ');
}

export function unusedWeights(names: readonly string[]): string {
  return `Nothing is named weight or value, so every edge weighs 1; the option \`weight\` can choose ${listNames(names)}.`;
}

function chooseLabels(network: Network, asked: string | undefined): Label[] | undefined {
  const { nodes = [], labelNames = [] } = network;
  if (asked?.toLowerCase() === 'id') return undefined;
  for (const name of asked === undefined ? labelNames : [asked]) {
    const labels = nodes.map((node) => attribute(node.attributes, name));
    const named = labels.every((label) => typeof label === 'string' || typeof label === 'number');
    if (named && nodes.length > 0 && new Set(labels.map(String)).size === nodes.length)
      return labels;
  }
  if (asked === undefined) return undefined;
  throw new FiedlerError(
    'INVALID_OPTION',
    `The option \`label\` is ${describe(asked)}, but that attribute does not give every node a label of its own; choose another.`,
  );
}
