import {
  type FiedlerResult,
  fromEdges,
  type Graph,
  type Progress,
  type SolverOptions,
} from 'fiedler';
import { fiedler, layout, partition } from 'fiedler/worker';
import { type Coloring, colorByGroup, colorByValue } from '../../../../src/drawing/colors.js';
import { drawPng } from '../../../../src/drawing/png.js';
import type { Drawing, Frame } from '../../../../src/drawing/scene.js';
import { measure } from '../../../../src/eigen/measure.js';
import { vertexCsv } from '../../../../src/io/write/vertex-table.js';
import { mergedGroups, render, withinGroups } from './render.js';
import { load, type Source } from './source.js';

export type Step = Omit<Progress, 'vector'>;
export type Solution = Omit<FiedlerResult, 'vector'> & { readonly milliseconds: number };
/** A result that can be drawn. A number is a step of the last trace. */
export type Subject = 'vector' | 'published' | 'partition' | number;

export type Positions = 'own' | 'spectral' | 'spread';

const ONE_EDGE = fromEdges([[0, 1]]);
const DOWNLOAD = { width: 2400, height: 2400, trim: true };
/** Each step of a trace keeps a few bytes for each vertex. */
const MOST_STEPS = 300;

function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

async function timed<Result>(work: () => Promise<Result>) {
  const start = performance.now();
  return { ...(await work()), milliseconds: performance.now() - start };
}

/**
 * Holds the graph and its results, and draws them. Solving is left to `fiedler/worker`, so that
 * cancelling a run loses nothing else.
 */
export class Studio {
  private controller = new AbortController();
  private graph: Graph = ONE_EDGE;
  private ownCoordinates: Float64Array[] | undefined;
  private coordinates: Float64Array[] = [];
  private vector: Float64Array = new Float64Array();
  private assignment: Int32Array = new Int32Array();
  private readonly looks = new Map<Subject, { coloring: Coloring; groups?: Int32Array }>();

  private get signal(): AbortSignal {
    return this.controller.signal;
  }

  cancel(): void {
    this.controller.abort();
    this.controller = new AbortController();
  }

  async open(source: Source, largest: boolean) {
    const { graph, coordinates, name, notes } = await load(source, largest, this.signal);
    this.graph = graph;
    this.ownCoordinates = coordinates;
    this.looks.clear();
    const { vertexCount, edgeCount } = graph;
    return { name, notes, vertexCount, edgeCount, hasShape: coordinates !== undefined };
  }

  async layOut(positions: Positions): Promise<void> {
    // A picture needs far less accuracy than a value does.
    const options = { spread: positions === 'spread', tolerance: 0.01, signal: this.signal };
    const own = positions === 'own' ? this.ownCoordinates : undefined;
    this.coordinates = own ?? (await layout(this.graph, options)).coordinates;
  }

  async solve(onProgress: (step: Step) => void): Promise<Solution> {
    // So that the time does not include starting the worker.
    await fiedler(ONE_EDGE, { signal: this.signal });
    const { vector, ...solution } = await this.timedSolve({
      onProgress: (step) => onProgress(step),
    });
    this.vector = vector;
    this.looks.set('vector', { coloring: colorByValue(vector) });
    return solution;
  }

  /** Gives the cosine between its vector and the default method's. */
  async solveAsPublished(): Promise<number> {
    const { vector } = await this.timedSolve({ method: 'cascadic' });
    this.looks.set('published', { coloring: this.colorAlike(vector) });
    return Math.abs(dot(vector, this.vector));
  }

  /** Solves again, keeping a picture of each step and measuring its vector on the whole graph. */
  async trace(method: SolverOptions['method']): Promise<Step[]> {
    const steps: Step[] = [];
    const problem = {
      graph: this.graph,
      weightScale: 1,
      massScale: 1,
      masses: undefined,
      normalized: false,
    };
    await fiedler(this.graph, {
      method,
      signal: this.signal,
      progressVectors: true,
      onProgress: ({ vector, ...step }) => {
        if (!vector) return;
        const index = Math.min(steps.length, MOST_STEPS - 1);
        const { value, residual } = measure(problem, vector());
        steps[index] = { ...step, value, residual };
        const groups = mergedGroups(vector(), step.vertexCount);
        this.looks.set(index, { coloring: this.colorAlike(vector()), groups });
      },
    });
    return steps;
  }

  async time(options: Pick<SolverOptions, 'method' | 'backend' | 'threads'>): Promise<Solution> {
    const { vector: _vector, ...solution } = await this.timedSolve(options);
    return solution;
  }

  async partition(parts: number) {
    const { assignment, cut, balance, milliseconds } = await timed(() =>
      partition(this.graph, { parts, signal: this.signal }),
    );
    this.assignment = assignment;
    this.looks.set('partition', { coloring: colorByGroup(assignment) });
    return { cut, balance, milliseconds };
  }

  /** Gives nothing if the result has gone since it was asked for. */
  draw(subject: Subject, frame: Frame, fontSize: number) {
    return this.looks.has(subject) ? render(this.drawing(subject), frame, fontSize) : undefined;
  }

  picture(subject: Subject): Blob {
    return new Blob([drawPng(this.drawing(subject), DOWNLOAD).slice()], { type: 'image/png' });
  }

  table(subject: 'vector' | 'partition'): Blob {
    const { vertexCount, labels } = this.graph;
    const rows = vertexCsv({
      vertexCount,
      labelOf: (vertex) => labels?.[vertex] ?? vertex,
      columns: subject === 'vector' ? { fiedler: this.vector } : { part: this.assignment },
    });
    return new Blob([...rows], { type: 'text/csv' });
  }

  private timedSolve(options: SolverOptions) {
    return timed(() => fiedler(this.graph, { ...options, signal: this.signal }));
  }

  /** An eigenvector's sign is arbitrary, so it is matched with the answer's. */
  private colorAlike(vector: Float64Array): Coloring {
    return colorByValue(dot(vector, this.vector) < 0 ? vector.map((value) => -value) : vector);
  }

  private drawing(subject: Subject): Drawing {
    const look = this.looks.get(subject);
    if (!look) throw new Error('There is no result to draw yet.');
    const [x, y] = this.coordinates;
    const graph = look.groups ? withinGroups(this.graph, look.groups) : this.graph;
    return { graph, x, y, coloring: look.coloring };
  }
}
