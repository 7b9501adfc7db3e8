import { byId, html, svg } from './dom.js';
import { count } from './format.js';
import type { Step } from './studio/studio.js';

const WIDTH = 314;
const PLOT = { left: 38, right: WIDTH - 6, top: 8, bottom: 124 };
const MOST_GRID_LINES = 5;
const LADDER_HEIGHT = 44;

function showChart(id: string, caption: string, height: number, shapes: SVGElement[]): void {
  const attributes = { viewBox: `0 0 ${WIDTH} ${height}`, role: 'img', 'aria-label': caption };
  byId(id).replaceChildren(html('figcaption', {}, caption), svg('svg', attributes, ...shapes));
}

/** The residual at each step on a logarithmic scale, with a mark on the `current` one. */
export function showResiduals(
  id: string,
  steps: readonly Step[],
  current = steps.length - 1,
): void {
  const points = steps
    .map(({ residual }, step) => ({ step, power: Math.log10(residual ?? 0) }))
    .filter(({ power }) => Number.isFinite(power));
  if (points.length < 2) {
    byId(id).replaceChildren();
    return;
  }
  const powers = points.map(({ power }) => power);
  const [low, high] = [Math.floor(Math.min(...powers)), Math.floor(Math.max(...powers)) + 1];
  const [first, last] = [points[0].step, points[points.length - 1].step];
  const x = (step: number) =>
    PLOT.left + ((step - first) / (last - first)) * (PLOT.right - PLOT.left);
  const y = (power: number) =>
    PLOT.top + ((high - power) / (high - low)) * (PLOT.bottom - PLOT.top);

  const shapes: SVGElement[] = [];
  for (let power = high; power >= low; power -= Math.ceil((high - low) / MOST_GRID_LINES)) {
    shapes.push(
      svg('path', { class: 'grid', d: `M${PLOT.left} ${y(power)}H${PLOT.right}` }),
      svg('text', { x: PLOT.left - 5, y: y(power) + 4, 'text-anchor': 'end' }, `1e${power}`),
    );
  }
  const corners = points.map(({ step, power }) => `${x(step)},${y(power)}`);
  shapes.push(svg('polyline', { class: 'curve', points: corners.join(' ') }));
  const marked = points.find(({ step }) => step === current);
  if (marked)
    shapes.push(svg('circle', { class: 'current', cx: x(current), cy: y(marked.power), r: 4.5 }));
  showChart(id, 'Residual ‖Lx − λx‖, step by step', PLOT.bottom + 8, shapes);
}

/** One bar for each level, coarsest first, as tall as the logarithm of its size. */
export function showLevels(id: string, steps: readonly Step[], current: number): void {
  const sizes = [...new Map(steps.map(({ level, vertexCount }) => [level, vertexCount]))];
  const largest = Math.max(...sizes.map(([, size]) => size));
  const slot = WIDTH / sizes.length;
  const { level: now } = steps[current];
  const bars = sizes.map(([level, size], i) => {
    const height = (LADDER_HEIGHT * Math.log(size)) / Math.log(largest);
    const state = level === now ? 'current' : level > now ? 'done' : 'ahead';
    const box = { x: i * slot, y: LADDER_HEIGHT - height, width: slot - 3, height, rx: 2 };
    return svg('rect', { class: state, ...box }, svg('title', {}, `${count(size)} vertices`));
  });
  showChart(
    id,
    `Levels, from ${count(sizes[0][1])} to ${count(largest)} vertices`,
    LADDER_HEIGHT,
    bars,
  );
}
