import { describe } from '../errors.js';
import type { Rule } from '../options.js';

export type Attributes = Readonly<Record<string, unknown>>;

export const WEIGHT_NAMES = ['weight', 'value'];

export const isName: Rule = {
  expected: 'a name',
  accepts: (value) => typeof value === 'string' && value !== '',
};

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export function isNumeric(value: unknown): boolean {
  return typeof value === 'string' ? DECIMAL.test(value) : typeof value === 'number';
}

/** The key that is `name` but for letter case and spaces around it. */
export function keyOf(attributes: Attributes, name: string): string | undefined {
  if (name in attributes && !(name in Object.prototype)) return name;
  const wanted = name.toLowerCase();
  return Object.keys(attributes).find((key) => key.trim().toLowerCase() === wanted);
}

/** An attribute in any letter case. Null and empty text count as absent. */
export function attribute(attributes: Attributes, name: string): unknown {
  const key = keyOf(attributes, name);
  const value = key === undefined ? undefined : attributes[key];
  return value === null || value === '' ? undefined : value;
}

export function listNames(names: readonly string[], most = 12): string {
  return [...names.slice(0, most).map(describe), ...(names.length > most ? ['…'] : [])].join(', ');
}

export function unusedWeights(names: readonly string[]): string {
  return `Nothing is named weight or value, so every edge weighs 1; the option \`weight\` can choose ${listNames(names)}.`;
}

export function missingWeights(count: number): string {
  return `No weight was given for ${count} of the edges, so 1 was taken.`;
}
