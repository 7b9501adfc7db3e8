// Prints the paper's tables beside ours. With --write, it puts them in docs/paper.md too.
import { parseArgs } from 'node:util';
import { eigenpairs, fiedler, geometricCascade } from 'fiedler';
import { grid } from '../src/graph/gallery.js';
import type { Graph } from '../src/index.js';
import {
  COARSENING_RATES,
  GEOMETRIC_ERRORS,
  LEVEL_SIZES,
  LEVEL_STEPS,
  NUMERICAL_TESTS,
} from './paper/published.js';
import { loadGraphs } from './solver/graphs.js';
import { printBlocks, refreshDocument } from './support/documents.js';
import { median } from './support/statistics.js';
import { markdownTable } from './support/table.js';
import { timeOnce } from './support/timing.js';

const SEEDS = [1, 2, 3, 4, 5];
/** 3D meshes of the kind that the paper gives rates for. */
const STAND_INS = ['copter2', 'wave'];

/** Medians over the seeds, with the default method's answer as the truth. */
function survey(graph: Graph) {
  const { values, vectors } = eigenpairs(graph, { count: 3, tolerance: 1e-6 });
  // Where λ2 is repeated, any vector in this span is a Fiedler vector.
  const span = vectors.filter((_, i) => values[i] <= values[0] * (1 + 1e-6));
  const runs = SEEDS.map((seed) => {
    const { milliseconds, result } = timeOnce(() => fiedler(graph, { method: 'cascadic', seed }));
    const overlaps = span.map((truth) =>
      result.vector.reduce((sum, own, v) => sum + own * truth[v], 0),
    );
    return { ...result, milliseconds, cosine: Math.hypot(...overlaps) };
  });
  return {
    rate: median(runs.map(({ levels }) => (levels[1]?.vertexCount ?? NaN) / graph.vertexCount)),
    seconds: median(runs.map(({ milliseconds }) => milliseconds / 1000)),
    residual: median(runs.map(({ residual }) => residual)),
    excess: median(runs.map(({ value }) => value / values[0])),
    cosine: median(runs.map(({ cosine }) => cosine)),
    value: values[0],
  };
}

type Surveys = ReadonlyMap<string, ReturnType<typeof survey>>;

function rateTable(surveys: Surveys): string {
  const published = new Map(Object.entries(COARSENING_RATES));
  const rows = [...published.keys(), ...STAND_INS.filter((name) => surveys.has(name))].map(
    (name) => [name, published.get(name)?.toFixed(4), surveys.get(name)?.rate.toFixed(4)],
  );
  return markdownTable(['graph', 'paper', 'ours'], rows);
}

function residualTable(surveys: Surveys): string {
  const rows = Object.entries(NUMERICAL_TESTS).map(([name, figures]) => {
    const [vertexCount, rivalSeconds, rivalResidual, seconds, residual] = figures;
    const ours = surveys.get(name);
    return [
      ...[name, vertexCount, rivalSeconds.toFixed(3), rivalResidual.toExponential(1)],
      ...[seconds.toFixed(3), residual.toExponential(1)],
      ...[ours?.seconds.toFixed(3), ours?.residual.toExponential(1)],
    ];
  });
  const solvers = ["paper's LOPCG", "paper's cascade", 'our cascade'];
  const columns = solvers.flatMap((solver) => [`${solver}: seconds`, 'residual']);
  return markdownTable(['graph', 'vertices', ...columns], rows);
}

function accuracyTable(surveys: Surveys): string {
  const rows = [...surveys].map(([name, { residual, value, excess, cosine }]) => [
    name,
    ...[residual / value, excess, cosine].map((figure) => figure.toFixed(2)),
  ]);
  return markdownTable(
    ['graph', 'residual / λ2', 'value / λ2', 'cosine with the true vector'],
    rows,
  );
}

function levelTable(): string {
  const graph = grid(100);
  const [loose, stated] = [1e-6, 1e-8].map((tolerance) =>
    SEEDS.map((seed) => fiedler(graph, { method: 'cascadic', tolerance, seed }).levels),
  );
  const rows = LEVEL_SIZES.map((size, i) => [
    String(i),
    size,
    median(loose.map((levels) => levels[i]?.vertexCount ?? 0)),
    LEVEL_STEPS[i],
    ...[loose, stated].map((runs) => median(runs.map((levels) => levels[i]?.steps ?? 0))),
  ]);
  const header = ['vertices: paper', 'ours', 'steps: paper', 'ours, δ = 1e-6', 'ours, δ = 1e-8'];
  return markdownTable(['level', ...header], rows);
}

function geometricTable(): string {
  const { levels } = geometricCascade(1025);
  const rows = GEOMETRIC_ERRORS.map(([before, after], i) => {
    const { size, steps, startValue, value, exactValue } = levels[i];
    const errors = [before, startValue - exactValue, after, value - exactValue];
    return [String(i), size, steps, ...errors.map((error) => error.toExponential(4))];
  });
  const header = ['level', 'N', 'steps', 'before: paper', 'ours', 'after: paper', 'ours'];
  return markdownTable(header, rows);
}

function refinementTable(): string {
  const settings = [
    { growth: 4 },
    { growth: 4, finiteElements: true },
    { growth: 6, finiteElements: true },
  ];
  const rows = [65, 129, 257, 513, 1025].map((size) => [
    size,
    ...settings.map((options) => {
      const [{ value, exactValue }] = geometricCascade(size, options).levels;
      return (value / exactValue - 1).toExponential(2);
    }),
  ]);
  return markdownTable(['N', 'graph, β = 4', 'elements, β = 4', 'elements, β = 6'], rows);
}

const { write } = parseArgs({ options: { write: { type: 'boolean' } } }).values;
const surveys = new Map((await loadGraphs([])).map(({ name, graph }) => [name, survey(graph)]));
const blocks = {
  'Coarsening rates': rateTable(surveys),
  'Times and residuals': residualTable(surveys),
  'Levels of the 100 × 100 grid': levelTable(),
  'Errors of the geometric method': geometricTable(),
  'Relative error as the grid is refined': refinementTable(),
  'Accuracy of the published method': accuracyTable(surveys),
};
printBlocks(blocks);
if (write) refreshDocument('docs/paper.md', blocks);
