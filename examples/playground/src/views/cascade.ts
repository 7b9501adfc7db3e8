import { showLevels, showResiduals } from '../charts.js';
import { byId, showFacts } from '../dom.js';
import { count, digits } from '../format.js';
import { picture } from '../pictures.js';
import type { Step } from '../studio/studio.js';
import { showError, studio } from '../tasks.js';
import { draw, type View } from './view.js';

/** Playing lingers on the cascade, where the picture changes most. */
const PAUSE_MILLISECONDS = { cascade: 550, other: 90 };

const slider = byId<HTMLInputElement>('step');
let steps: readonly Step[] = [];
let playing: AbortController | undefined;

function describeStep(): void {
  const index = slider.valueAsNumber;
  const { level, vertexCount, value, residual, phase, iteration } = steps[index];
  const stage = phase === 'iterate' ? `Iteration ${iteration}` : 'Cascade';
  slider.ariaValueText = `${stage}, level ${level}, ${count(vertexCount)} vertices`;
  showFacts('cascade-facts', {
    [`Step ${index + 1} of ${steps.length}`]: stage,
    [`Vertices on level ${level}`]: count(vertexCount),
    'Rayleigh quotient': digits(value, 5),
    Residual: digits(residual, 2),
  });
  showLevels('ladder', steps, index);
  showResiduals('cascade-chart', steps, index);
}

function goTo(index: number): Promise<void> {
  slider.valueAsNumber = index;
  describeStep();
  return picture.show(slider.valueAsNumber).catch(showError);
}

function pause(): void {
  playing?.abort();
  playing = undefined;
  byId('play').textContent = 'Play';
}

async function play(): Promise<void> {
  playing = new AbortController();
  const { signal } = playing;
  byId('play').textContent = 'Pause';
  for (let index = (slider.valueAsNumber + 1) % steps.length; index < steps.length; index++) {
    const wait = PAUSE_MILLISECONDS[steps[index].phase === 'cascade' ? 'cascade' : 'other'];
    await Promise.all([goTo(index), new Promise((resolve) => setTimeout(resolve, wait))]);
    if (signal.aborted) return;
  }
  pause();
}

function move(by: number): void {
  pause();
  void goTo(slider.valueAsNumber + by);
}

function setSteps(traced: readonly Step[]): void {
  pause();
  steps = traced;
  slider.max = String(Math.max(steps.length - 1, 0));
  slider.valueAsNumber = 0;
  for (const id of ['play', 'previous', 'step', 'next']) {
    byId<HTMLButtonElement>(id).disabled = steps.length < 2;
  }
}

export function leaveCascade(): void {
  setSteps([]);
}

export const showCascade: View = async (task) => {
  const method = byId<HTMLSelectElement>('method').value as 'lobpcg' | 'cascadic';
  setSteps(await task.step('Recording', studio.trace(method)));
  if (steps.length > 0) describeStep();
  else showFacts('cascade-facts', { Steps: 'None needed' });
  await draw(task, steps.length > 0 ? 0 : 'vector');
};

slider.oninput = () => move(0);
byId('previous').onclick = () => move(-1);
byId('next').onclick = () => move(1);
byId('play').onclick = () => (playing ? pause() : play());
