// The process that the start-up benchmark times. Argument: nothing, import or solve.
const stage = process.argv[2];

if (stage !== 'nothing') {
  const { fiedler, fromEdges } = await import('fiedler');
  if (stage === 'solve') {
    const edges = [];
    for (let v = 0; v < 100; v++) {
      if (v % 10 > 0) edges.push([v - 1, v]);
      if (v >= 10) edges.push([v - 10, v]);
    }
    const { value } = fiedler(fromEdges(edges));
    const exact = 4 * Math.sin(Math.PI / 20) ** 2;
    if (!(Math.abs(value - exact) < 1e-7)) throw new Error(`λ2 is ${exact}, not ${value}.`);
  }
}
