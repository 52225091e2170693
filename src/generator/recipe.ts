import type { Token, TokenGrid } from '../codecs/alphabet.js';
import type { Genre } from '../genres/genre.js';
import type { Board } from '../model/board.js';
import type { Position, Region } from '../model/coord.js';
import type { Values } from '../model/marks.js';
import type { Task } from '../solver/work.js';
import type { Random } from './random.js';
import type { Symmetry } from './symmetry.js';

/** A hook may answer at once, or work in slices. */
export type Outcome<Result> = Result | undefined | Task<Result | undefined>;

/** What is to be made, and the means to make it. */
export interface Order {
  /** A bare board of the size that was asked for, for its geometry. */
  board: Board;
  random: Random;
  /** A value for each of the recipe's `choices`. */
  choices: Readonly<Record<string, string>>;
  /** A cell and its images under the symmetry that was asked for. */
  orbit: (cell: Position) => Region;
}

/** A puzzle in the making. */
export interface Draft<Clues> {
  layout: Clues;
  answer: Values;
}

/** A clue that the puzzle may be able to do without. The answer must stay a solution when it goes. */
export interface Spare<Clues> {
  /** Where it stands, so that it goes together with its images. */
  cell?: Position;
  /** Lower ranks are tried first. The default is 0. */
  rank?: number;
  /** Returns new clues, and leaves the given ones as they are. */
  remove(clues: Clues): Clues;
}

/** A genre's hooks into the one way of generating: lay out, fill, derive clues, mend until unique, remove clues. */
export interface Recipe<Clues = unknown> {
  genre: Genre<Clues>;
  /** The default size. */
  size: readonly [rows: number, cols: number];
  /** The shortest side that the hooks can work with. */
  minSide: number;
  maxSide?: number;
  isSquare?: boolean;
  /** The default symmetry. A recipe without one cannot place its clues at will, and takes none. */
  symmetry?: Symmetry;
  /** False for choices that bring clues which stand where the answer puts them. */
  keepsSymmetry?(choices: Order['choices']): boolean;
  /** The default share of the spare clues that stays even though the puzzle could do without. */
  density?: number;
  /** The genre's own options, each with its values, the default first. */
  choices?: Readonly<Record<string, readonly string[]>>;
  /** The puzzle without clues: a blank grid, or just walls or rooms. Undefined starts again. */
  layOut(order: Order): Outcome<Clues>;
  /** A random answer, or undefined to start again. The default asks the solver. */
  fill?(layout: Clues, order: Order): Outcome<Values>;
  /** The puzzle with every clue that is true of the answer, or undefined to start again. */
  derive(draft: Draft<Clues>, order: Order): Outcome<Clues>;
  /**
   * Changes a draft whose clues also allow `rival`, near where the two differ. `draft.layout` holds all that `derive`
   * gave. Without it, or on undefined, the generator starts again.
   */
  mend?(draft: Draft<Clues>, rival: Values, order: Order): Outcome<Draft<Clues>>;
  spares?(clues: Clues, order: Order): Spare<Clues>[];
  enumeration?: Enumeration<Clues>;
}

/** How to list every puzzle of a genre whose clues stand in a grid and only ever rule out solutions. */
export interface Enumeration<Clues> {
  /** What a cell may be before it has a clue. The last of them can take one. */
  blanks: readonly Token[];
  tokens(board: Board): readonly Token[];
  withGrid(grid: TokenGrid): Clues;
  /** The clue that is true of an answer at a cell. */
  clueAt(board: Board, answer: Values, cell: Position): Token;
  /** False where turning a square board by a quarter would change its rules. */
  maySwapAxes?(board: Board): boolean;
}

export type Enumerable<Clues = unknown> = Recipe<Clues> & { enumeration: Enumeration<Clues> };
