import { characterEntitiesHtml4 as ENTITIES } from 'character-entities-html4';
import { isLineEnd, QUOTE, SPACE } from './ascii.js';

const BACKSLASH = 92;
const CLOSE_LIST = 93;

/**
 * Where the string that opens at `start` closes, or -1. GML and Pajek define no escapes, yet some
 * writers use \" for a quote. So it counts as one if the string then closes properly on its line.
 */
export function closingQuote(bytes: Uint8Array, start: number): number {
  const first = bytes.indexOf(QUOTE, start + 1);
  if (bytes[first - 1] !== BACKSLASH) return first;
  for (let at = first + 1; at < bytes.length && !isLineEnd(bytes[at]); at++) {
    if (bytes[at] !== QUOTE || bytes[at - 1] === BACKSLASH) continue;
    const next = bytes[at + 1] ?? SPACE;
    return next <= SPACE || next === CLOSE_LIST ? at : first;
  }
  return first;
}

/** Text with its escaped quotes, its character references and HTML 4's entities decoded. */
export function unescaped(text: string): string {
  return text.replaceAll('\\"', '"').replace(/&(#x[\da-f]+|#\d+|\w+);/gi, decodeEntity);
}

function decodeEntity(entity: string, name: string): string {
  if (name[0] === '#') {
    const code = Number(`0${name.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  }
  const known = [name, name.toLowerCase()].find((key) => Object.hasOwn(ENTITIES, key));
  if (known) return ENTITIES[known];
  return name.toLowerCase() === 'apos' ? "'" : entity;
}
