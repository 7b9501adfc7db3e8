import type { Attr, NodeId, Stmt, Subgraph } from 'dotparser';
import type { Graph } from '../../graph/graph.js';
import { NetworkBuilder } from '../../graph/network.js';
import { tooLarge } from '../bytes.js';
import type { Reading } from '../reading.js';
import { unescaped } from '../text/strings.js';
import { parseDot, textOf } from './dot-syntax.js';

type Values = Record<string, string>;

/** The attributes that new nodes and edges start with. A subgraph has its own copy. */
interface Defaults {
  node: Values;
  edge: Values;
}

/** Graphviz's DOT. Subgraphs are flattened, and ports are ignored. */
export function readDot(reading: Reading): Graph {
  const { type, strict, children } = parseDot(reading.bytes);
  const directed = type === 'digraph';
  const nodes = new Map<string, Values>();
  /** In a strict graph, a second mention of an edge only changes its attributes. */
  const edges = new Map<string | number, { source: string; target: string; attributes: Values }>();
  const subgraphs = new Map<string, Set<string>>();

  const join = (source: string, target: string, given: Values, defaults: Values): void => {
    const ends = directed || source < target ? [source, target] : [target, source];
    const key = strict ? JSON.stringify(ends) : edges.size;
    const attributes = { ...(edges.get(key)?.attributes ?? defaults), ...given };
    edges.set(key, { source, target, attributes });
  };

  /** Returns the nodes that an end of an edge stands for. */
  const visitEnd = (end: NodeId | Subgraph, defaults: Defaults, given?: Values): string[] => {
    if (end.type === 'node_id') {
      const id = textOf(end.id);
      nodes.set(id, { ...(nodes.get(id) ?? defaults.node), ...given });
      return [id];
    }
    const name = end.id === undefined ? undefined : textOf(end.id);
    const members = (name !== undefined && subgraphs.get(name)) || new Set<string>();
    if (name !== undefined) subgraphs.set(name, members);
    visit(end.children, { ...defaults }, members);
    return [...members];
  };

  const visit = (statements: readonly Stmt[], defaults: Defaults, members: Set<string>): void => {
    for (const statement of statements) {
      const given = 'attr_list' in statement ? valuesOf(statement.attr_list) : {};
      let ends: string[][] = [];
      if (statement.type === 'subgraph') ends = [visitEnd(statement, defaults)];
      if (statement.type === 'node_stmt') ends = [visitEnd(statement.node_id, defaults, given)];
      if (statement.type === 'edge_stmt')
        ends = statement.edge_list.map((end) => visitEnd(end, defaults));
      if (statement.type === 'attr_stmt') {
        const kind = statement.target.toLowerCase();
        if (kind === 'node' || kind === 'edge') defaults[kind] = { ...defaults[kind], ...given };
      }
      for (const id of ends.flat()) members.add(id);
      for (let i = 1; i < ends.length; i++) {
        checkEdgeCount(edges.size + ends[i - 1].length * ends[i].length);
        for (const source of ends[i - 1])
          for (const target of ends[i]) join(source, target, given, defaults.edge);
      }
    }
  };

  visit(children, { node: {}, edge: {} }, new Set());
  const conventions = { labelNames: ['label'], impliedWeights: true };
  const network = new NetworkBuilder(reading.options, reading, conventions);
  for (const [id, values] of nodes) {
    const label = unescaped(values.label ?? '\\N').replaceAll('\\N', () => id);
    network.labelNode(network.addNode(id), { ...values, label });
  }
  for (const edge of edges.values()) network.addLink({ ...edge, directed });
  return network.build();
}

/** Values in HTML are drawings rather than names. */
function valuesOf(attributes: readonly Attr[]): Values {
  const plain = attributes.filter(({ eq }) => typeof eq !== 'object' && eq !== undefined);
  return Object.fromEntries(plain.map(({ id, eq }) => [textOf(id), textOf(eq)]));
}

/** Two subgraphs are joined by all their pairs, so a short file can hold any number of edges. */
const MOST_EDGES = 5_000_000;

function checkEdgeCount(count: number): void {
  if (count > MOST_EDGES)
    throw tooLarge(`The graph has more than DOT's limit of ${MOST_EDGES} edges`);
}
