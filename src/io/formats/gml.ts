import { describe } from '../../errors.js';
import type { Graph } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
import { NetworkBuilder } from '../../graph/network.js';
import { type Reading, secondGraph } from '../reading.js';
import { HASH, isLineEnd, LF, QUOTE, SPACE } from '../text/ascii.js';
import { decode } from '../text/encoding.js';
import { Scanner } from '../text/scanner.js';
import { closingQuote, unescaped } from '../text/strings.js';

const OPEN = 91;
const CLOSE = 93;

/** A list in brackets, with its keys in lower case. Values stay text, so long integers stay exact. */
interface List {
  readonly key: string;
  readonly values: Record<string, string>;
  readonly line: number;
}

export function readGml(reading: Reading): Graph {
  const network = new NetworkBuilder(reading.options, reading, { labelNames: ['label', 'name'] });
  let graph: List | undefined;
  walk(new Scanner(reading.bytes), (list, enclosing) => {
    const { key, values, line } = list;
    if (enclosing.length === 1 && key === 'graph') {
      if (graph) throw secondGraph(line);
      graph = list;
    }
    if (enclosing.length !== 2 || enclosing[1].key !== 'graph') return;
    if (key === 'node') {
      // A node that no edge needs may do without an id.
      const id = values.id ?? values.label ?? values.name ?? `node ${network.nodeCount + 1}`;
      network.labelNode(network.addNode(id, line), values);
    } else if (key === 'edge') {
      const [source, target] = [required(list, 'source'), required(list, 'target')];
      network.addLink({ source, target, directed: false, attributes: values, line });
    }
  });
  if (!graph) throw new ParseError('Expected "graph [", but the file has none.');
  if (/^(1|true)$/i.test(graph.values.directed ?? '')) reading.collector.makeDirected();
  return network.build();
}

function required({ key, values, line }: List, name: string): string {
  if (name in values) return values[name];
  throw new ParseError(`This ${key} has no ${name}; give it one.`, line);
}

/** Calls `close` at the end of each list, with the lists around it, the file itself first. */
function walk(scanner: Scanner, close: (list: List, enclosing: readonly List[]) => void): void {
  const enclosing: List[] = [];
  let list: List = { key: '', values: Object.create(null), line: 1 };
  while (scanner.findContent(HASH)) {
    if (scanner.peek() === CLOSE && enclosing.length > 0) {
      scanner.position++;
      close(list, enclosing);
      list = enclosing.pop() as List;
      continue;
    }
    const { line } = scanner;
    const key = bareWord(scanner, 'a key').toLowerCase();
    if (!/^[\p{L}_]/u.test(key)) throw scanner.error(`Expected a key, but found ${describe(key)}.`);
    scanner.findContent(HASH);
    if (scanner.peek() === OPEN) {
      scanner.position++;
      enclosing.push(list);
      list = { key, values: Object.create(null), line };
      continue;
    }
    const value = scanner.peek() === QUOTE ? quoted(scanner) : bareWord(scanner, 'a value');
    // A key may repeat, but then it has no single value.
    list.values[key] = key in list.values ? `${list.values[key]}, ${value}` : value;
  }
  if (enclosing.length === 0) return;
  throw new ParseError(
    `The list ${describe(list.key)} that opens here is not closed; the file may have been cut short.`,
    list.line,
  );
}

function bareWord(scanner: Scanner, what: string): string {
  const { bytes, position } = scanner;
  let end = position;
  while (end < bytes.length && bytes[end] > SPACE && ![OPEN, CLOSE, QUOTE].includes(bytes[end]))
    end++;
  if (end === position) throw scanner.expected(what);
  scanner.position = end;
  return decode(bytes, position, end);
}

function quoted(scanner: Scanner): string {
  const { bytes, position } = scanner;
  const end = closingQuote(bytes, position);
  if (end < 0)
    throw scanner.error('This string has no closing quote; the file may have been cut short.');
  for (let at = position; at < end; at++) {
    if (bytes[at] === LF || (isLineEnd(bytes[at]) && bytes[at + 1] !== LF)) scanner.line++;
  }
  scanner.position = end + 1;
  return unescaped(decode(bytes, position + 1, end));
}
