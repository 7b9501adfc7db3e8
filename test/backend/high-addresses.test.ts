import { expect, test } from 'vitest';
import { withWorkspace } from '../../src/backend/open.js';
import { grid, roadLike } from '../../src/graph/gallery.js';
import { cluster, eigenpairs, fiedler, layout, partition } from '../../src/index.js';

test('results are the same above 2 GiB, where addresses are negative as 32-bit integers', () => {
  const [mesh, roads] = [grid(30, 20, 10), roadLike(5000)];
  const solveAll = () => [
    fiedler(mesh),
    fiedler(mesh, { method: 'cascadic' }),
    eigenpairs(roads, { count: 4, normalized: true, threads: 2 }),
    partition(mesh, { parts: 5 }),
    cluster(roads, { clusters: 4 }),
    layout(grid(9, 8), { spread: true }),
  ];
  const low = solveAll();
  // The first filler puts the 2 GiB mark among the arrays. Neither is touched, so they cost nothing.
  for (const bytes of [2 ** 31 - 500_000, 3.5 * 2 ** 30]) {
    const high = withWorkspace({}, (workspace) => {
      workspace.allocate(Float64Array, bytes / 8);
      return solveAll();
    });
    expect(high).toEqual(low);
  }
});
