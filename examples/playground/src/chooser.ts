import type { Format, ParseOptions } from 'fiedler/io';
import { FORMATS } from '../../../src/io/options.js';
import { byId } from './dom.js';
import { type Sample, samples } from './studio/samples.js';
import type { Source } from './studio/source.js';

const sample = byId<HTMLSelectElement>('sample');
const size = byId<HTMLSelectElement>('size');
const reading = byId<HTMLFormElement>('reading');
const picker = byId<HTMLInputElement>('file');
/** The user's file joins the samples, so that they can come back to it. */
const fileOption = new Option();
let file: File | undefined;

function readingOptions(): ParseOptions {
  const [format, weights, header] = ['format', 'weights', 'header'].map(
    (id) => byId<HTMLSelectElement>(id).value,
  );
  return {
    ...(format && { format: format as Format }),
    ...(weights && { [weights]: true }),
    ...(header && { header: header === 'yes' }),
  };
}

export function chosenSource(): Source {
  if (file && fileOption.selected) return { file, options: readingOptions() };
  return { sample: sample.value as Sample, edges: Number(size.value) };
}

/** Wires up the list of samples, the file button and dropping. */
export function onSourceChange(listener: () => void): void {
  const changed = () => {
    size.disabled = sample.selectedOptions[0] === fileOption;
    reading.hidden = !size.disabled;
    listener();
  };
  const choose = (chosen: File | undefined) => {
    if (!chosen) return;
    file = chosen;
    reading.reset();
    fileOption.text = chosen.name;
    sample.append(fileOption);
    fileOption.selected = true;
    changed();
  };

  sample.append(...Object.keys(samples).map((name) => new Option(name)));
  byId('format').append(...FORMATS.map((format) => new Option(format)));
  for (const control of [sample, size, reading]) control.onchange = changed;
  byId('open').onclick = () => picker.click();
  picker.onchange = () => {
    choose(picker.files?.[0]);
    // So that choosing the same file again, after mending it, counts as a change.
    picker.value = '';
  };
  document.ondragover = (event) => {
    event.preventDefault();
    document.body.classList.add('dropping');
  };
  document.ondragleave = () => document.body.classList.remove('dropping');
  document.ondrop = (event) => {
    event.preventDefault();
    document.body.classList.remove('dropping');
    choose(event.dataTransfer?.files[0]);
  };
}
