import type { Label } from '../../graph/graph.js';

const NUMBER = /^[-+]?\d+(\.\d+)?(e[-+]?\d+)?$/i;
const FORMULA = /^'*\s*[-=+@＝＋－＠]|^'*[\t\r]/;

/** Quotes a name wherever some reader could take it for several fields, or for a comment. */
export function quoteField(text: string, always = false): string {
  return always || /["\t\r\n,;|]|^[\s#%({]|\s$|^$/.test(text)
    ? `"${text.replaceAll('"', '""')}"`
    : text;
}

/** A label as a CSV cell. An apostrophe keeps spreadsheets from running one that looks like a formula. */
export function toCell(label: Label): string {
  if (typeof label === 'number') return String(label);
  return quoteField(FORMULA.test(label) && !NUMBER.test(label) ? `'${label}` : label);
}

/** The label in a cell that has been unquoted. */
export function fromCell(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
