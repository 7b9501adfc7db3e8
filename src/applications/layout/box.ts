/** Centres the points' bounding box on 0, scales its longest side to `size`, and returns its sides. */
export function fitBox(axes: readonly Float64Array[], size: number): number[] {
  const ranges = axes.map((values) => {
    let [least, most] = [values[0], values[0]];
    for (let v = 1; v < values.length; v++) {
      if (values[v] < least) least = values[v];
      if (values[v] > most) most = values[v];
    }
    return { least, span: most - least };
  });
  const longest = ranges.reduce((most, { span }) => Math.max(most, span), 0) || 1;
  return ranges.map(({ least, span }, axis) => {
    const values = axes[axis];
    // In this order, rounding cannot carry a point outside the box.
    for (let v = 0; v < values.length; v++)
      values[v] = ((values[v] - least - span / 2) / longest) * size;
    return (span / longest) * size;
  });
}
