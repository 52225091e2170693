import type { Random } from '../generator/random.js';
import type { Genre } from '../genres/genre.js';
import type { Task } from '../solver/work.js';

export interface MoveOrder {
  rows: number;
  cols: number;
  /** The length of the shortest plan. */
  length: number;
  random: Random;
}

/** How one kind of move puzzle is made. */
export interface MoveRecipe<Clues = unknown> {
  genre: Genre<Clues>;
  size: readonly [rows: number, cols: number];
  /** The shortest and the longest side. */
  sides: readonly [number, number];
  /** The length where none is asked for. */
  length: number;
  /** One attempt, which may fail. */
  attempt(order: MoveOrder): Task<Clues | undefined>;
}

/** The states by their distance from the nearest of `starts`, up to `depth`. Undefined if there are more than `most`. */
export function* layersFrom(
  starts: readonly string[],
  neighbours: (state: string) => string[],
  { depth = Infinity, most, key = (state) => state }: { depth?: number; most: number; key?(state: string): unknown },
): Task<string[][] | undefined> {
  const seen = new Set<unknown>();
  const isNew = (state: string): boolean => seen.size < seen.add(key(state)).size;
  const layers = [starts.filter(isNew)];
  while (layers.length <= depth) {
    const next: string[] = [];
    for (const state of layers[layers.length - 1]) {
      next.push(...neighbours(state).filter(isNew));
      if (seen.size > most) return undefined;
      yield;
    }
    if (next.length === 0) break;
    layers.push(next);
  }
  return layers;
}
