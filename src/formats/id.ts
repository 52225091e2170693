import { isObject } from '../codecs/fields.js';
import type { Json, Puzzle } from '../model/puzzle.js';
import { dataOf } from './native.js';

/** JSON that does not depend on the order in which fields are declared. */
export function canonicalJson(json: Json | undefined): string {
  return JSON.stringify(json, (_, value: unknown) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );
}

function hash(text: string, multiplier: number): string {
  let state = text.length;
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), multiplier);
    state ^= state >>> 15;
  }
  return (state >>> 0).toString(16).padStart(8, '0');
}

export function idOfJson(json: Json): string {
  const content = canonicalJson(json);
  return hash(content, 0x9e3779b1) + hash(content, 0x85ebca6b);
}

/** The `pinnedId` that gives clues another id than their own. It names both, so any edit of the clues undoes it. */
export const pinFor = (id: string, own: string): string => `${id}-${own}`;

/** Sixteen hexadecimal digits from the genre and the clues. Stored progress is keyed by it, so it must never change. */
export function puzzleId(puzzle: Puzzle): string {
  const origin = puzzle.origin ?? puzzle;
  const { pinnedId, ...data } = dataOf(origin) as Record<string, Json>;
  // Imports guess these two from the rules text, and correcting that must lose no progress.
  const guesses = { otherRules: undefined, drawnOnly: undefined };
  // Version 1 opened links with stray borders, and read them without.
  const own = idOfJson([origin.genre, { ...data, ...guesses, strayBorders: undefined }]);
  const [, id, pinnedTo] = /^([\da-f]{16})-(.*)/.exec(String(pinnedId)) ?? [];
  return pinnedTo === own ? id : own;
}
