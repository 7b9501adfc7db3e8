export type Cell = string | number | undefined;

/** Integers in full, other numbers to three significant digits, and a dash for a missing one. */
export function formatCell(cell: Cell): string {
  if (typeof cell === 'string') return cell;
  if (cell === undefined || !Number.isFinite(cell)) return '–';
  if (Number.isInteger(cell) || Math.abs(cell) >= 100) return Math.round(cell).toLocaleString('en');
  return Math.abs(cell) < 1e-3 ? cell.toExponential(1) : cell.toPrecision(3);
}

/** A Markdown table that also lines up on a terminal. The first column names the row. */
export function markdownTable(
  header: readonly string[],
  rows: readonly (readonly Cell[])[],
): string {
  const lines = [header, ...rows].map((row) => header.map((_, column) => formatCell(row[column])));
  const widths = header.map((_, column) => Math.max(4, ...lines.map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column ? ':' : '-').padStart(width, '-'));
  const pad = (text: string, column: number) =>
    column ? text.padStart(widths[column]) : text.padEnd(widths[column]);
  return [lines[0], rule, ...lines.slice(1)]
    .map((row) => `| ${row.map(pad).join(' | ')} |`)
    .join('\n');
}
