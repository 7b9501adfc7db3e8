import type { Label } from '../../graph/graph.js';

const NUMBER = /^[-+]?\d+(\.\d+)?(e[-+]?\d+)?$/i;
const FORMULA = /^'*\s*[-=+@＝＋－＠]|^'*[\t\r]/;

/** Quotes a name wherever some reader could take it for several fields, or for a comment. */
export function quoteField(text: string, always = false): string {
  return always || /["\t\r\n,;|]|^[\s#%({]|\s$|^$/.test(text)
    ? `"${text.replaceAll('"', '""')}"`
    : text;
}

/** An apostrophe keeps spreadsheets from running a label that looks like a formula. */
export function guarded(label: string): string {
  return FORMULA.test(label) && !NUMBER.test(label) ? `'${label}` : label;
}

export function toCell(label: Label): string {
  return typeof label === 'number' ? String(label) : quoteField(guarded(label));
}

/** The label in a cell that has been unquoted. */
export function fromCell(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
