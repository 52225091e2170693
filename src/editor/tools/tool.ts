import type { Point } from '../../model/coord.js';
import type { Draft } from '../draft.js';
import type { Cell, Side } from '../slots.js';

/** A cell, which may lie just outside the grid, and the point in it that was picked. */
export interface Spot {
  cell: Cell;
  point: Point;
}

export const middleOf = (cell: Cell): Spot => ({ cell, point: [cell[1] + 0.5, cell[0] + 0.5] });

/** One way to change a draft, whether by mouse, touch or keyboard. It returns the same draft for no change. */
export interface Tool {
  /** Also tells it from the genre's other tools. */
  name: string;
  help: string;
  /** The heading under which a rarer tool is listed. */
  group?: string;
  /** A colour to show beside its name. */
  swatch?: string;
  /** What it would act on at a spot: the cells to light up, and what a screen reader says of them. */
  picked?(draft: Draft, at: Spot): { cells: readonly Cell[]; speech?: string } | undefined;
  /** Where it reaches outside the grid. */
  sides?: readonly Side[];
  /** A drag may step from corner to corner. */
  hasDiagonals?: boolean;
  /** What a click or a drag does. It is asked again, of the same draft, whenever the path grows. */
  stroke?(draft: Draft, path: readonly Spot[]): Draft;
  erase(draft: Draft, at: Spot): Draft;
  /** `continues`: the last thing done was to type here. */
  type?(draft: Draft, at: Spot, key: string, continues: boolean): Draft;
  /** The keys of its pad, each with its picture. */
  keys?: readonly (readonly [key: string, label: string])[];
}

export const DIGIT_KEYS = [...'1234567890'].map((digit) => [digit, digit] as const);
