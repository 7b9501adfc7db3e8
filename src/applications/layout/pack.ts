/** Width over height of the rectangle that packing aims to fill. */
const ASPECT = 4 / 3;

/**
 * The centres of rectangles packed without overlap, in O(n log n). They go tallest first onto
 * shelves, from the top down, and short ones are stacked in columns to use a shelf's height.
 */
export function packRectangles(widths: Float64Array, heights: Float64Array): Float64Array[] {
  const order = Array.from(widths.keys()).sort((a, b) => heights[b] - heights[a]);
  const area = widths.reduce((sum, width, box) => sum + width * heights[box], 0);
  const shelfWidth = Math.sqrt(area * ASPECT);
  const [x, y] = [new Float64Array(order.length), new Float64Array(order.length)];
  let shelf = { top: 0, height: 0 };
  let column = { left: Infinity, width: 0, filled: Infinity };
  for (const box of order) {
    if (column.filled + heights[box] > shelf.height) {
      column = { left: column.left + column.width, width: 0, filled: 0 };
      if (column.left + widths[box] / 2 > shelfWidth) {
        shelf = { top: shelf.top - shelf.height, height: heights[box] };
        column.left = 0;
      }
    }
    x[box] = column.left + widths[box] / 2;
    y[box] = shelf.top - column.filled - heights[box] / 2;
    column.width = Math.max(column.width, widths[box]);
    column.filled += heights[box];
  }
  return [x, y];
}

/** The centres of intervals laid end to end. */
export function packIntervals(widths: Float64Array): Float64Array[] {
  let end = 0;
  const centers = widths.map((width) => {
    end += width;
    return end - width / 2;
  });
  return [centers];
}
