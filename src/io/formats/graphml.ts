import type { Graph } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
import { buildNetwork, type NetworkLink, type NetworkNode } from '../../graph/network.js';
import type { Reading } from '../reading.js';
import { type Element, required, secondGraph, walkXml } from './xml.js';

type Values = Record<string, string>;

/** Nested graphs are flattened, and ports are ignored. */
export function readGraphml(reading: Reading): Graph {
  const nodes: NetworkNode[] = [];
  const links: NetworkLink[] = [];
  const keyNames = new Map<string, string>();
  const defaults: Record<string, Values> = { node: Object.create(null), edge: Object.create(null) };
  const valuesOf = new WeakMap<Element, Values>();
  let graphs = 0;

  const open = (element: Element): void => {
    const { name, parent, line } = element;
    if (name === 'key') keyNames.set(required(element, 'id'), keyName(element));
    if (name === 'graph' && parent?.name === 'graphml' && ++graphs > 1) throw secondGraph(line);
    if (parent?.name !== 'graph') return;
    if (name === 'hyperedge') {
      throw new ParseError(
        'A hyperedge is not an edge of a graph; replace it by ordinary edges.',
        line,
      );
    }
    if (name !== 'node' && name !== 'edge') return;
    const attributes: Values = Object.assign(Object.create(null), defaults[name]);
    // Hand-written files give weights as XML attributes.
    for (const key in element.attributes) attributes[key] = element.attributes[key];
    valuesOf.set(element, attributes);
    if (name === 'node') {
      nodes.push({ id: required(element, 'id'), attributes, line });
      return;
    }
    const [source, target] = [required(element, 'source'), required(element, 'target')];
    links.push({ source, target, directed: isDirected(element, parent), attributes, line });
  };

  const close = (element: Element): void => {
    const { name, parent, text } = element;
    if (name === 'default' && parent?.name === 'key') {
      const scope = parent.attributes.for?.toLowerCase() ?? 'all';
      for (const kind in defaults) {
        if (scope === kind || scope === 'all') defaults[kind][keyName(parent)] = text.trim();
      }
    }
    const values = name === 'data' && parent && valuesOf.get(parent);
    if (!values) return;
    const key = required(element, 'key');
    values[keyNames.get(key) ?? key] = text.trim();
  };

  walkXml(reading.bytes, 'graphml', { open, close });
  if (graphs === 0) throw new ParseError('The document has no <graph> element.');
  return buildNetwork({ nodes, links, labelNames: ['label', 'name'] }, reading.options, reading);
}

function keyName(key: Element): string {
  return key.attributes['attr.name'] ?? required(key, 'id');
}

function isDirected(edge: Element, graph: Element): boolean {
  const { directed } = edge.attributes;
  if (directed !== undefined) return !/^(false|0)$/i.test(directed);
  return graph.attributes.edgedefault?.toLowerCase() !== 'undirected';
}
