import { partition } from 'fiedler';
import { type Cell, markdownTable } from '../support/table.js';
import { measureMetis, measureOurs, Ratios, type Source, withinMetisRange } from './measure.js';

/** The slower modes get fewer seeds. */
const SEEDS = { normal: 5, strong: 3, connected: 1 };

function tableOf(summaries: readonly string[], header: readonly string[], rows: Cell[][]): string {
  if (rows.length === 0) return 'No graphs.';
  return `${summaries.join('')}\n${markdownTable(['graph', 'parts', ...header], rows)}`;
}

export async function besideMetis(sources: readonly Source[]): Promise<string> {
  const rows: Cell[][] = [];
  const [cuts, times] = [new Ratios(2), new Ratios(1)];
  for (const { name, load, parts: counts = [2, 8, 64], metisCuts } of sources) {
    const graph = withinMetisRange(await load());
    for (const parts of counts) {
      const { cut, milliseconds } = measureOurs(graph, { parts }, SEEDS.normal);
      const peer = measureMetis(graph, parts, SEEDS.normal);
      const peerCut = metisCuts?.[parts] ?? peer?.cut;
      const unrefined = partition(graph, { parts, refine: false }).cut;
      rows.push([
        ...[name, parts, unrefined, cut, peerCut, cuts.add(cut, peerCut)],
        ...[milliseconds, peer?.milliseconds, times.add(milliseconds, peer?.milliseconds)],
      ]);
    }
  }
  return tableOf(
    [cuts.summary('cut', "gpmetis's"), times.summary('time', "gpmetis's")],
    ['cut: unrefined', 'refined', 'gpmetis', 'ratio', 'ms', 'gpmetis', 'ratio'],
    rows,
  );
}

export async function besideKahip(sources: readonly Source[]): Promise<string> {
  const rows: Cell[][] = [];
  const [cuts, times] = [new Ratios(3), new Ratios(1)];
  for (const { name, load, kahipCuts = {} } of sources) {
    for (const [count, peerCut] of Object.entries(kahipCuts)) {
      const [graph, parts] = [await load(), Number(count)];
      const normal = measureOurs(graph, { parts }, SEEDS.strong);
      const { cut, milliseconds } = measureOurs(graph, { parts, effort: 'strong' }, SEEDS.strong);
      rows.push([
        ...[name, parts, normal.cut, cut, peerCut, cuts.add(cut, peerCut)],
        ...[milliseconds, times.add(milliseconds, normal.milliseconds)],
      ]);
    }
  }
  return tableOf(
    [cuts.summary('cut', "KaHIP's"), times.summary('time', "the normal effort's")],
    ['cut: normal', 'strong', 'KaHIP', 'ratio', 'ms', 'over normal'],
    rows,
  );
}

export async function besideContig(sources: readonly Source[]): Promise<string> {
  const rows: Cell[][] = [];
  const [costs, cuts, times] = [new Ratios(2), new Ratios(2), new Ratios(1)];
  for (const { name, load } of sources) {
    const graph = withinMetisRange(await load());
    for (const parts of [8, 64, 500]) {
      const free = measureOurs(graph, { parts }, SEEDS.connected);
      const ours = measureOurs(graph, { parts, connected: true }, SEEDS.connected);
      if (ours.broken > 0) throw new Error(`${name} has ${ours.broken} parts in several pieces.`);
      const peer = measureMetis(graph, parts, SEEDS.connected, ['-contig']);
      times.add(ours.milliseconds, free.milliseconds);
      rows.push([
        ...[name, parts, free.broken, ours.cut, costs.add(ours.cut, free.cut)],
        ...[
          peer?.cut,
          cuts.add(ours.cut, peer?.cut),
          ours.balance.toFixed(3),
          peer?.balance.toFixed(3),
        ],
        ...[ours.milliseconds, peer?.milliseconds],
      ]);
    }
  }
  return tableOf(
    [
      costs.summary('cut', 'that of free parts'),
      cuts.summary('cut', 'that of `gpmetis -contig`'),
      times.summary('time', 'that of free parts'),
    ],
    [
      'broken if free',
      'cut',
      'over free',
      'gpmetis',
      'ratio',
      'balance',
      'gpmetis',
      'ms',
      'gpmetis',
    ],
    rows,
  );
}
