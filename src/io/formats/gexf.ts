import type { Graph } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
import { NetworkBuilder } from '../../graph/network.js';
import { checkCount, type Reading, secondGraph } from '../reading.js';
import { type Element, required, walkXml } from './xml.js';

/** The declared attributes of nodes, or of edges. */
interface Declarations {
  readonly titles: Map<string, string>;
  readonly defaults: Record<string, string>;
}

/** Hierarchies are flattened, and times are ignored. */
export function readGexf(reading: Reading): Graph {
  const conventions = { labelNames: ['label'], impliedWeights: true };
  const network = new NetworkBuilder(reading.options, reading, conventions);
  const declared = { node: noDeclarations(), edge: noDeclarations() };
  const declarationsOf = (attribute: Element): Declarations =>
    attribute.parent?.attributes.class?.toLowerCase() === 'edge' ? declared.edge : declared.node;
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
      element.values = Object.create(null);
      childCounts.set(parent, (childCounts.get(parent) ?? 0) + 1);
    }
    const owner = name === 'attvalue' ? parent?.parent : undefined;
    if (!owner?.values) return;
    const { values } = owner;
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
      if (name === 'edges' || promised !== network.nodeCount)
        checkCount(name, promised, direct, line);
    }
    childCounts.delete(element);
    if (name !== 'node' && name !== 'edge') return;
    const attributes = { ...declared[name].defaults, ...element.attributes, ...element.values };
    if (name === 'node') {
      network.labelNode(network.addNode(required(element, 'id'), line), attributes);
      return;
    }
    const type = element.attributes.type ?? graph?.attributes.defaultedgetype;
    const [source, target] = [required(element, 'source'), required(element, 'target')];
    const directed = type?.toLowerCase() === 'directed';
    network.addLink({ source, target, directed, attributes, line });
  };

  walkXml(reading, 'gexf', { open, close, textual: ['default'] });
  if (!graph) throw new ParseError('The document has no <graph> element.');
  if (graph.attributes.mode?.toLowerCase() === 'dynamic') {
    reading.notes.push('The graph is dynamic; the edges of all times were taken together.');
  }
  return network.build();
}

function noDeclarations(): Declarations {
  return { titles: new Map(), defaults: Object.create(null) };
}

function title(attribute: Element): string {
  return attribute.attributes.title ?? required(attribute, 'id');
}
