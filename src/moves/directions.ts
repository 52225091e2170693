import type { Position } from '../model/coord.js';
import { t, type Text } from '../model/phrase.js';

/** The letters of the directions, clockwise from up. */
export const LETTERS = 'urdl';

export const DIRECTIONS = [0, 1, 2, 3] as const;
export const [UP, RIGHT, DOWN, LEFT] = DIRECTIONS;

export const NOWHERE = -1;

export const opposite = (direction: number): number => direction ^ 2;

export const directionName = (direction: number): Text => [t`up`, t`right`, t`down`, t`left`][direction];

/** At `4 * cell + direction`, the next cell that is open, or `NOWHERE`. */
export function stepsOn(rows: number, cols: number, isOpen: (cell: Position) => boolean): Int32Array {
  const steps = new Int32Array(4 * rows * cols);
  for (let cell = 0; cell < rows * cols; cell++) {
    const col = cell % cols;
    const around = [cell - cols, col + 1 < cols ? cell + 1 : NOWHERE, cell + cols, col > 0 ? cell - 1 : NOWHERE];
    around.forEach((next, direction) => {
      steps[4 * cell + direction] = next >= 0 && next < rows * cols && isOpen(next) ? next : NOWHERE;
    });
  }
  return steps;
}

/** Every place that can be reached, the nearest first, each with the place and the direction that lead to it. */
export type Ways = Map<number, readonly [before: number, direction: number] | undefined>;

/** It stops early once it has reached `wanted`. */
export function waysFrom(start: number, next: (place: number, direction: number) => number, wanted?: number): Ways {
  const ways: Ways = new Map([[start, undefined]]);
  for (const place of ways.keys()) {
    if (place === wanted) break;
    for (const direction of DIRECTIONS) {
      const reached = next(place, direction);
      if (reached !== NOWHERE && !ways.has(reached)) ways.set(reached, [place, direction]);
    }
  }
  return ways;
}

/** The directions of a shortest way, if there is one. */
export function wayTo(ways: Ways, end: number): number[] | undefined {
  if (!ways.has(end)) return undefined;
  const directions: number[] = [];
  for (let link = ways.get(end); link; link = ways.get(link[0])) directions.push(link[1]);
  return directions.reverse();
}
