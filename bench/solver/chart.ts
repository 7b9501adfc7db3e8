interface Series {
  readonly name: string;
  /** One for each graph. */
  readonly milliseconds: readonly (number | undefined)[];
}

const WIDTH = 760;
const LEFT = 130;
const RIGHT = WIDTH - 30;
const TOP = 74;
const ROW = 28;

/** Shapes as well as colours tell the series apart. */
const MARKERS = [
  '<circle r="6" fill="#0072b2"/>',
  '<circle r="5" fill="none" stroke="#0072b2" stroke-width="2"/>',
  '<rect x="-5" y="-5" width="10" height="10" fill="#d55e00"/>',
  '<rect x="-4" y="-4" width="8" height="8" fill="none" stroke="#d55e00" stroke-width="2"/>',
];

function marker(series: number, x: number, y: number): string {
  return `<g transform="translate(${x.toFixed(1)} ${y})">${MARKERS[series]}</g>`;
}

function label(text: string, x: number, y: number, anchor: string): string {
  return `<text x="${x.toFixed(1)}" y="${y + 4}" text-anchor="${anchor}">${text}</text>`;
}

/** A row of markers for each graph, on a logarithmic axis of time. Names must need no escaping. */
export function drawChart(graphs: readonly string[], series: readonly Series[]): string {
  const times = series.flatMap(({ milliseconds }) =>
    milliseconds.filter((time) => time !== undefined),
  );
  const lowest = Math.floor(Math.log10(Math.min(...times)));
  const highest = Math.floor(Math.log10(Math.max(...times))) + 1;
  const xOf = (power: number): number =>
    LEFT + ((RIGHT - LEFT) * (power - lowest)) / (highest - lowest);
  const yOf = (row: number): number => TOP + ROW * (row + 0.5);
  const bottom = TOP + ROW * graphs.length;
  const title = 'Time to the Fiedler vector on one thread (further left is faster)';

  const axis = Array.from({ length: highest - lowest + 1 }, (_, i) => {
    const power = lowest + i;
    const text = power < 3 ? `${Number(`1e${power}`)} ms` : `${10 ** (power - 3)} s`;
    const line = `<path d="M${xOf(power).toFixed(1)} ${TOP}V${bottom}" stroke="#ccc"/>`;
    return line + label(text, xOf(power), bottom + 14, 'middle');
  });
  const rows = graphs.map(
    (name, row) =>
      `<path d="M${LEFT} ${yOf(row)}H${RIGHT}" stroke="#eee"/>${label(name, LEFT - 12, yOf(row), 'end')}`,
  );
  const markers = series.flatMap(({ name, milliseconds }, i) => {
    const x = LEFT + (i === 0 ? 0 : 150 * i - 55);
    return [
      marker(i, x, 52) + label(name, x + 12, 52, 'start'),
      ...milliseconds.flatMap((time, row) =>
        time ? marker(i, xOf(Math.log10(time)), yOf(row)) : [],
      ),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 36}" viewBox="0 0 ${WIDTH} ${bottom + 36}" role="img" font-family="sans-serif" font-size="13" fill="#222">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<g font-size="15" font-weight="bold">${label(title, WIDTH / 2, 22, 'middle')}</g>`,
    ...axis,
    ...rows,
    ...markers,
    '</svg>\n',
  ].join('\n');
}
