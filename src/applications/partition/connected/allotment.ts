// Which parts each component of a disconnected graph is divided among, judging by weights alone.

import type { Balance } from '../balance.js';
import { Bins } from '../bins.js';
import { byDescending } from '../weights.js';

/**
 * Parts that each component can have to itself, if they go round: first the fewest that hold it,
 * then the spare ones where they are most needed. The `weights` of the components descend.
 */
export function partsOfTheirOwn(
  { limits, targets }: Balance,
  weights: Float64Array,
  sizes: Int32Array,
): number[][] | undefined {
  const free = Array.from(byDescending(limits)).reverse();
  const needs = new Bins(weights);
  const allotted: number[][] = [];
  const give = (component: number, part: number): void => {
    const isFull = allotted[component].push(part) === sizes[component];
    needs.add(component, isFull ? Infinity : targets[part]);
  };
  for (const [component, weight] of weights.entries()) {
    allotted.push([]);
    let missing = weight;
    do {
      if (free.length === 0 || allotted[component].length === sizes[component]) return undefined;
      // The smallest part that holds all the rest, or else the largest.
      const [part] = free.splice(
        free.findIndex((other) => limits[other] >= missing),
        1,
      );
      give(component, part);
      missing -= limits[part];
    } while (missing > 0);
  }
  for (const part of free.reverse()) give(needs.roomiest, part);
  return allotted;
}

/** The fewest parts whose rooms hold this weight and `spare` more, the roomiest first. */
export function roomiestParts(rooms: Float64Array, weight: number, spare: number): Int32Array {
  const parts = byDescending(rooms).filter((part) => rooms[part] > 0);
  let count = 0;
  for (let room = 0; room < weight && count < parts.length; ) room += rooms[parts[count++]];
  return parts.subarray(0, count + spare);
}
