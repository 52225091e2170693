import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import type { Route } from './route.js';

type Marks = [Position, number][];

/** Counts on from the path's first cell for as long as the numbers fit. `reach` is how many cells that covers. */
function countAlong(route: Route, path: Region, values: Values, step: number): { marks: Marks; reach: number } {
  const placed = new Set(route.cells.map((cell) => values[cell]));
  const marks: Marks = [];
  let reach = 1;
  for (; reach < path.length; reach++) {
    const [cell, value] = [path[reach], values[path[0]] + step * reach];
    if (value < 1 || value > route.cells.length || !route.neighboursOf(path[reach - 1]).includes(cell)) break;
    if (values[cell] === value) continue;
    if (values[cell] !== UNDECIDED || placed.has(value)) break;
    marks.push([cell, value]);
  }
  return { marks, reach };
}

/** The numbers that a drag writes: up or down, whichever fits more of its path, and else as the button says. */
export function numbersAlong(route: Route, path: Region, values: Values, prefersDown: boolean): Marks {
  const [preferred, other] = (prefersDown ? [-1, 1] : [1, -1]).map((step) => countAlong(route, path, values, step));
  return other.reach > preferred.reach ? other.marks : preferred.marks;
}
