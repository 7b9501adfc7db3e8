import type { Graph } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
import { buildNetwork, type NetworkLink, type NetworkNode } from '../../graph/network.js';
import { checkCount, type Reading } from '../reading.js';
import { type Element, required, secondGraph, walkXml } from './xml.js';

type Values = Record<string, unknown>;

/** The declared attributes of nodes, or of edges. */
interface Declarations {
  readonly titles: Map<string, string>;
  readonly defaults: Values;
}

/** Hierarchies are flattened, and times are ignored. */
export function readGexf(reading: Reading): Graph {
  const nodes: NetworkNode[] = [];
  const links: NetworkLink[] = [];
  const declared = { node: noDeclarations(), edge: noDeclarations() };
  const declarationsOf = (attribute: Element): Declarations =>
    attribute.parent?.attributes.class?.toLowerCase() === 'edge' ? declared.edge : declared.node;
  const valuesOf = new WeakMap<Element, Values>();
  const childCounts = new Map<Element | undefined, number>();
  let graph: Element | undefined;

  const open = (element: Element): void => {
    const { name, parent, line } = element;
    if (name === 'graph') {
      if (graph) throw secondGraph(line);
      graph = element;
    }
    if (name === 'attribute')
      declarationsOf(element).titles.set(required(element, 'id'), title(element));
    if (name === 'node' || name === 'edge') {
      valuesOf.set(element, Object.create(null));
      childCounts.set(parent, (childCounts.get(parent) ?? 0) + 1);
    }
    const owner = name === 'attvalue' ? parent?.parent : undefined;
    const values = owner && valuesOf.get(owner);
    if (!values) return;
    const id = element.attributes.for ?? required(element, 'id');
    const key = declared[owner.name as 'node' | 'edge'].titles.get(id) ?? id;
    const value = required(element, 'value');
    values[key] = key in values && values[key] !== value ? 'several values over time' : value;
  };

  const close = (element: Element): void => {
    const { name, parent, line } = element;
    if (name === 'default' && parent?.name === 'attribute') {
      declarationsOf(parent).defaults[title(parent)] = element.text.trim();
    }
    if ((name === 'nodes' || name === 'edges') && /^\d+$/.test(element.attributes.count ?? '')) {
      const direct = childCounts.get(element) ?? 0;
      const promised = Number(element.attributes.count);
      // The count of a hierarchy may include the nested nodes.
      if (name === 'edges' || promised !== nodes.length) checkCount(name, promised, direct, line);
    }
    if (name !== 'node' && name !== 'edge') return;
    const attributes = {
      ...declared[name].defaults,
      ...element.attributes,
      ...valuesOf.get(element),
    };
    if (name === 'node') {
      nodes.push({ id: required(element, 'id'), attributes, line });
      return;
    }
    const type = element.attributes.type ?? graph?.attributes.defaultedgetype;
    const [source, target] = [required(element, 'source'), required(element, 'target')];
    links.push({ source, target, directed: type?.toLowerCase() === 'directed', attributes, line });
  };

  walkXml(reading.bytes, 'gexf', { open, close });
  if (!graph) throw new ParseError('The document has no <graph> element.');
  if (graph.attributes.mode?.toLowerCase() === 'dynamic') {
    reading.notes.push('The graph is dynamic; the edges of all times were taken together.');
  }
  const network = { nodes, links, labelNames: ['label'], impliedWeights: true };
  return buildNetwork(network, reading.options, reading);
}

function noDeclarations(): Declarations {
  return { titles: new Map(), defaults: Object.create(null) };
}

function title(attribute: Element): string {
  return attribute.attributes.title ?? required(attribute, 'id');
}
