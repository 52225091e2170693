import type { Field } from '../../../codecs/fields.js';
import type { Constraint, Statement } from '../../../model/constraint.js';
import type { Offset, Point, Position, Region } from '../../../model/coord.js';
import type { Look } from '../../../model/look.js';
import type { Text } from '../../../model/phrase.js';
import type { Cell } from '../../../codecs/cells.js';
import type { Hex } from '../../shared/drawings.js';
import type { Layout } from '../layout.js';

export const DIAGONALS = {
  'up-left': [-1, -1],
  'up-right': [-1, 1],
  'down-left': [1, -1],
  'down-right': [1, 1],
} as const satisfies Record<string, Offset>;

/** One entry of `data.constraints`. Its variant says which of the fields it has. */
export interface Clue {
  type: string;
  cells?: Cell[];
  value?: number;
  /** Shown in place of the value, where that is not a plain number. */
  label?: string;
  digits?: number[];
  /** The cells of an arrow's total, from its highest place down, when it has more than one. */
  pill?: Cell[];
  /** The cells that repeat a clone's own, in the same order. */
  copy?: Cell[];
  direction?: keyof typeof DIAGONALS;
  /** Digits may repeat in this cage. */
  repeats?: boolean;
  /** Sets of digits, of which each must be present. */
  groups?: number[][];
  /** The differences, ratios or sums that a negative rule forbids. */
  values?: number[];
  /** The first cell of this inequality is the smaller one. */
  smaller?: boolean;
  /** All visits of this region sum line to one box count as one part. */
  wholeBoxes?: boolean;
  colour?: Hex;
  /** It holds, but is not drawn. */
  hidden?: boolean;
  /** It was read from the rules text and from these entries of `drawings`, which show it in place of its own looks. */
  readFrom?: number[];
}

/**
 * What a setter picks to make a clue: one `cell`, though an entry may list several; cells in order along a `line`;
 * a set of `cells`; a `shape` and its `copy`; two `neighbours`; the cells around a `corner`; a place `outside` the grid;
 * or nothing, as it holds for the whole `grid`.
 */
export type Picks = 'cell' | 'line' | 'cells' | 'shape' | 'neighbours' | 'corner' | 'outside' | 'grid';

/** A clue in its puzzle. */
export interface Site extends Layout {
  clue: Clue;
  /** Every clue of the puzzle. */
  clues: readonly Clue[];
  /** The cells picked. For a place outside, those that it looks along, nearest first. For the grid, all. */
  region: Region;
  /** The middle of what was picked. */
  at: Point;
  /** "the thermometer at r1c1". */
  name: Text;
  /** The clue's own value, or else the usual one. */
  value: number;
  colour: Hex;
  /** The cells of all clues of this type. */
  covered(): ReadonlySet<Position>;
  /** Further cells of the clue as positions. */
  place(cells: readonly Cell[]): Region;
  /** What a constraint on these cells says. */
  on(region: Region): Statement;
}

export interface Variant {
  /** Its name in lower case, to follow "the" or "each". */
  title: Text;
  /** Its name where a setter's own drawing shows it, if `title` speaks of our looks. */
  plainTitle?: Text;
  picks: Picks;
  /** Its JSON fields beside `type` and `cells`. */
  fields?: Partial<Record<keyof Clue, Field<unknown>>>;
  /** The value of a clue that states none. It then belongs in the rules text. Without this, such a clue is no rule. */
  usualValue?(digitCount: number): number;
  /** The colour by which solvers know it. A clue may have its own. */
  colour?: Hex;
  /**
   * What it asks, as a whole sentence about `it`: "the cage at r1c1", or in the rules text "each cage". There `clue`
   * has no cells, and `value` is "its number" unless the variant has a usual one.
   */
  demand(it: Text, value: Text | number, clue: Clue): Text;
  /** Its reasoning needs each row and column to hold every digit once. */
  needsHouses?: boolean;
  looks?(site: Site): Look[];
  constraints(site: Site): Constraint[];
}
