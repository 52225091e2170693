import type { Position } from '../model/coord.js';
import { cellList, inReadingOrder, type Cell } from './cells.js';
import { list, mismatch, optional, type Field } from './fields.js';

/** A piece of border, as the two cells that it parts, in reading order. */
export type Border = Cell[];

const border: Field<Border> = {
  ...cellList,
  read(json, path) {
    const cells = cellList.read(json, path).sort(inReadingOrder);
    const [first, second] = cells;
    if (cells.length === 2 && Math.abs(first[0] - second[0]) + Math.abs(first[1] - second[1]) === 1) return cells;
    throw mismatch(path, 'two cells that share a side, such as "r1c1 r1c2"', json);
  },
};

const someBorders = optional(list(border));

/** Borders that enclose no room. */
export const borderList: Field<Border[] | undefined> = {
  ...someBorders,
  write: (borders) => (borders?.length ? someBorders.write(borders) : undefined),
};

/** Tells whether one of the borders parts two cells, given in reading order. */
export function borderTest(cols: number, borders: readonly Border[] = []): (a: Position, b: Position) => boolean {
  const keys = new Set(borders.map((cells) => cells.map(([row, col]) => row * cols + col).join()));
  return (a, b) => keys.has(`${a},${b}`);
}
