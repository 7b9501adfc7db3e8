import { colorByValue, cssColor } from '../../../src/drawing/colors.js';
import { chosenSource, onSourceChange } from './chooser.js';
import { byId, download, html } from './dom.js';
import { count } from './format.js';
import { picture, publishedPicture } from './pictures.js';
import type { Positions, Solution } from './studio/studio.js';
import { cancel, isRunning, run, studio, type Task } from './tasks.js';
import { leaveCascade, showCascade } from './views/cascade.js';
import { showComparison } from './views/compare.js';
import { showPartition } from './views/partition.js';
import { showRace } from './views/race.js';
import { showVector, solve } from './views/vector.js';

const VIEWS = {
  vector: showVector,
  partition: showPartition,
  cascade: showCascade,
  compare: showComparison,
  race: showRace,
};

const positions = byId<HTMLSelectElement>('positions');

/** What the studio holds for the chosen graph. A run does only what is missing. */
let done: { name?: string; solution?: Solution; layout?: boolean } = {};

function chosenView(): keyof typeof VIEWS {
  const radio = byId('views').querySelector(':checked') as HTMLInputElement;
  return radio.value as keyof typeof VIEWS;
}

function clearResults(view: string): void {
  for (const result of document.querySelectorAll(`[data-view=${view}] [data-result]`)) {
    result.replaceChildren();
  }
}

function allowDownloads(allowed: boolean): void {
  for (const id of ['save-table', 'save-picture']) byId<HTMLButtonElement>(id).disabled = !allowed;
}

async function open(task: Task): Promise<string> {
  picture.erase();
  for (const id of ['summary', 'notes']) byId(id).replaceChildren();
  const opening = studio.open(chosenSource(), byId<HTMLInputElement>('largest').checked);
  const { name, vertexCount, edgeCount, notes, hasShape } = await task.step('Loading', opening);
  const size = html('span', {}, `${count(vertexCount)} vertices, ${count(edgeCount)} edges`);
  byId('summary').replaceChildren(html('strong', {}, name), ' ', size);
  byId('notes').replaceChildren(...notes.map((note) => html('li', {}, note)));
  positions.options[0].disabled = !hasShape;
  positions.value = hasShape ? 'own' : 'spread';
  return name;
}

function refresh(): Promise<void> {
  const view = chosenView();
  for (const element of document.querySelectorAll<HTMLElement>('[data-view]')) {
    element.hidden = !element.matches(`[data-view~=${view}]`);
  }
  leaveCascade();
  publishedPicture.erase();
  allowDownloads(false);
  if (view !== 'vector') clearResults(view);
  if (!done.solution) clearResults('vector');

  return run(async (task) => {
    done.name ??= await open(task);
    done.solution ??= await solve(task);
    if (!done.layout) await task.step('Laying out', studio.layOut(positions.value as Positions));
    done.layout = true;
    await VIEWS[view](task, done.solution);
    allowDownloads(true);
  });
}

function redo(forgotten: typeof done): Promise<void> {
  done = { ...done, ...forgotten };
  return refresh();
}

function reload(): Promise<void> {
  return redo({ name: undefined, solution: undefined, layout: false });
}

function save(kind: 'table' | 'picture', extension: string): Promise<void> {
  const subject = chosenView() === 'partition' ? 'partition' : 'vector';
  const stem = done.name?.replace(/(\.\w+){1,2}$/, '');
  return run(async (task) => {
    download(`${stem}-${subject}.${extension}`, await task.step('Saving', studio[kind](subject)));
  });
}

const gradient = colorByValue([0]).palette.map(cssColor);
byId('gradient').style.background = `linear-gradient(to right, ${gradient})`;

onSourceChange(reload);
byId('largest').onchange = reload;
positions.onchange = () => redo({ layout: false });
for (const id of ['views', 'parts', 'method']) byId(id).onchange = refresh;
byId('action').onclick = () => (isRunning() ? cancel() : redo({ solution: undefined }));
byId('save-table').onclick = () => save('table', 'csv');
byId('save-picture').onclick = () => save('picture', 'png');
document.onkeydown = ({ key }) => {
  if (key === 'Escape') cancel();
};
void refresh();
