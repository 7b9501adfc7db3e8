import parse, { type Graph as DotGraph, type HTMLString } from 'dotparser';
import { describe } from '../../errors.js';
import { ParseError } from '../../graph/input.js';
import { tooLarge } from '../bytes.js';
import { secondGraph } from '../reading.js';
import { checkTextSize, decode } from '../text/encoding.js';

/** The parser holds the whole syntax tree, which takes up to 70 times the room of the text. */
const MOST_BYTES = 25_000_000;
/** Its time doubles with each level of subgraphs. */
const DEEPEST = 12;

const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"`;
const TOKEN = new RegExp(
  String.raw`/\*[^]*?(?:\*/|$)|//.*|(?<![^\n])#.*|${STRING}(?:\s*\+\s*${STRING})*|->|--|[{}]|-?[\d.]+[eE][-+]\d+|-?[\w.\x80-\uffff]+`,
  'g',
);

interface SyntaxFault extends Error {
  readonly found?: string | null;
  readonly location?: { readonly start: { readonly line: number } };
}

export function parseDot(bytes: Uint8Array): DotGraph {
  checkTextSize(bytes.length, MOST_BYTES);
  const text = respelled(decode(bytes));
  let graphs: DotGraph[];
  try {
    graphs = parse(text);
  } catch (error) {
    const { found, location } = error as SyntaxFault;
    if (!location) throw tooLarge('A statement of the DOT file is too long');
    const fault = found ? `${describe(found)} is out of place; correct it` : 'it is cut short';
    throw new ParseError(`This is not valid DOT: ${fault}.`, location.start.line);
  }
  if (graphs.length > 1) throw secondGraph();
  return graphs[0];
}

/** The text of a name or a value, without the backslashes that continue lines. */
export function textOf(id: string | number | HTMLString): string {
  return typeof id === 'object' ? id.value : String(id).replaceAll('\\\n', '');
}

/**
 * The same graph, on the same lines, in the part of DOT that the parser gets right. It would take
 * 007 for 7, and it knows neither "a" + "b", nor line ends in strings, nor symbols in bare names.
 */
function respelled(text: string): string {
  let depth = 0;
  return text.replace(/\r+\n?/g, '\n').replace(TOKEN, (token) => {
    if (token === '}') depth--;
    if (token === '{' && ++depth > DEEPEST)
      throw tooLarge(`Subgraphs are nested more than ${DEEPEST} deep`);
    if (token[0] === '"') {
      const parts = token.match(new RegExp(STRING, 'g')) as string[];
      const joined = parts.map((part) => part.slice(1, -1)).join('');
      return `"${joined.replace(/(?<!\\)\n/g, ' \\\n')}"`;
    }
    const isNumeral = /^-?\.?\d/.test(token);
    const misread = isNumeral
      ? String(Number(token)) !== token || token.includes('e')
      : /^\w*[\x80-\uffff]/.test(token);
    return misread ? `"${token}"` : token;
  });
}
