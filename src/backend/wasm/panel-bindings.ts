import { CHUNK_ROWS, PANEL_TILE_ROWS, PANEL_WIDTH } from '../kernels/constants.js';
import type { Panel, PanelKernels } from '../kernels/panel.js';
import type { Machine, SparseRange } from './machine.js';

/** Every chunk keeps a whole matrix of sums, so a large block has few of them. */
const MOST_CHUNKS = 16;

const TILE_FLOATS = PANEL_WIDTH * PANEL_TILE_ROWS;

function rowsOf([first]: readonly Panel[], passes: number): SparseRange {
  const vertexCount = first.length / PANEL_WIDTH;
  const chunkRows = CHUNK_ROWS * Math.ceil(vertexCount / CHUNK_ROWS / MOST_CHUNKS);
  return { vertexCount, entryCount: passes * vertexCount, chunkRows };
}

export function bindPanelKernels(machine: Machine): PanelKernels {
  const { arena } = machine;

  return {
    innerProducts: (left, masses, right, isSymmetric = false) =>
      arena.scoped(() => {
        const blocks = left.length * right.length;
        const sums = machine.reduce(
          'innerProducts',
          rowsOf(left, blocks),
          { width: 16 * blocks },
          machine.record([...left, ...right]),
          left.length,
          right.length,
          Number(isSymmetric),
          masses,
          machine.perThread(TILE_FLOATS),
        );
        const sumAt = (i: number, j: number): number =>
          sums[16 * ((j >> 2) * left.length + (i >> 2)) + 4 * (j & 3) + (i & 3)];
        return Array.from({ length: PANEL_WIDTH * right.length }, (_, j) => {
          const column = new Float64Array(PANEL_WIDTH * left.length);
          for (let i = 0; i < column.length; i++) {
            column[i] = isSymmetric && i > j ? sumAt(j, i) : sumAt(i, j);
          }
          return column;
        });
      }),

    combine: (inputs, columns, outputs) =>
      arena.scoped(() => {
        const count = inputs.length * outputs.length;
        const blocks = machine.filled(arena.allocate(Float64Array, 16 * count), 0);
        columns.forEach((column, j) => {
          const first = 16 * (j >> 2) * inputs.length + (j & 3);
          for (let i = 0; i < column.length; i++) blocks[first + 4 * i] = column[i];
        });
        const panels = [
          machine.record([...inputs, ...outputs]),
          inputs.length,
          outputs.length,
        ] as const;
        const tiles = machine.perThread(TILE_FLOATS * outputs.length);
        machine.sweep('combine', rowsOf(inputs, count), ...panels, blocks, tiles);
      }),

    takePair: (panel, half, pair) =>
      machine.sweep('copyPairs', pair.length / 2, panel.subarray(2 * half), 32, pair, 16),

    putPair: (panel, half, pair) =>
      machine.sweep('copyPairs', pair.length / 2, pair, 16, panel.subarray(2 * half), 32),
  };
}
