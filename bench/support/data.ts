import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** One entry of graphs/expected.json. */
interface KnownAnswers {
  readonly components: number;
  readonly largestComponent: {
    readonly vertexCount: number;
    readonly edgeCount: number;
    /** λ2 … λ5. */
    readonly values: readonly number[];
  };
  /** The cut of gpmetis for each number of parts. */
  readonly metisCuts?: Readonly<Record<string, number>>;
}

interface GraphFile {
  /** The file's name without its extensions. */
  readonly name: string;
  readonly path: string;
  readonly expected: KnownAnswers;
}

/** The real graphs under FIEDLER_DATA, smallest first; none, with a notice, if there are none. */
export function graphFiles(): GraphFile[] {
  const folder = join(process.env.FIEDLER_DATA ?? '', 'graphs');
  const index = join(folder, 'expected.json');
  if (!process.env.FIEDLER_DATA || !existsSync(index)) {
    console.warn('No real graphs: FIEDLER_DATA names no folder with graphs/expected.json.');
    return [];
  }
  const answers: Record<string, KnownAnswers> = JSON.parse(readFileSync(index, 'utf8'));
  return Object.entries(answers)
    .map(([file, expected]) => ({ name: file.split('.')[0], path: join(folder, file), expected }))
    .sort((a, b) => a.expected.largestComponent.edgeCount - b.expected.largestComponent.edgeCount);
}
