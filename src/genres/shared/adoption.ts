import type { Token, TokenGrid } from '../../codecs/alphabet.js';

/**
 * The kinds of clue that a drawing can have. `outside` is a number beside the grid, `corner` small text in a corner of
 * a cell, `room` a bold border inside the grid, `block` a Kakuro cell, `point` a number where grid lines meet, and
 * `ship` a piece of a ship or water.
 */
export type Feature =
  | 'number'
  | 'letter'
  | 'arrow'
  | 'corner'
  | 'outside'
  | 'dark'
  | 'tint'
  | 'circle'
  | 'dot'
  | 'tree'
  | 'block'
  | 'point'
  | 'ship'
  | 'inequality'
  | 'room'
  | 'hole';

/** What is drawn in one cell. */
export interface SheetCell {
  /** In its middle, or empty. */
  text: string;
  /** Small text at the top left, top right, bottom left and bottom right. */
  corners: string[];
  /** The way that the text's arrow points: `n`, `ne` and so on. */
  arrow?: string;
  circle?: 'white' | 'black';
  /** A small circle: 0 in its middle, 1 on its right edge, 2 below, 3 on the corner between; `b` follows for black. */
  dot?: string;
  dark?: boolean;
  tint?: boolean;
  tree?: boolean;
  block?: boolean;
  /** `o` for a ship of one cell, `m` for a middle, the way that an end points, or `x` for water. */
  ship?: string;
  hole?: boolean;
  /** How the cell compares with the one to its right and the one below, as `<` or `>`. */
  toRight?: string;
  toBelow?: string;
}

export type Side = 'top' | 'bottom' | 'left' | 'right';

/** A drawing without its margins, read as clues in cells. */
export interface Sheet {
  rows: number;
  cols: number;
  /** How many marks the answer has. */
  markCount: number;
  grid(tokenOf: (cell: SheetCell) => Token): TokenGrid;
  /** The numbers where grid lines meet, the rim included. */
  points(): TokenGrid;
  /** Whether a caption beside the grid has this number in it. */
  mentions(number: number): boolean;
  /** The areas between bold borders, as a number for each cell. */
  rooms(): number[][];
  /** For each row or column, the numbers on that side of it in reading order, separated by spaces. */
  outside(side: Side): string[];
  /** For each row or column, the letter right beside it on that side. To other genres these are captions. */
  lettersBeside(side: Side): Token[];
}

/**
 * How a drawing is read as a genre, exported as `adoption` from its folder. It imports none of the genre's code, which
 * is loaded only for a drawing that fits. A wrong reading does no harm, as its one solution must be the setter's answer.
 */
export interface Adoption {
  /** The pens that the answer may use: `digits`, `shading`, `lines`, `borders` or a family of symbols. "a b" is both. */
  answers: readonly string[];
  /** A drawing must have all that the genre `needs`, and besides that only what it `allows`. */
  needs?: readonly Feature[];
  allows?: readonly Feature[];
  /** The genre's `data`, or undefined if the drawing cannot be of this genre. */
  read(sheet: Sheet): object | undefined;
}

export const textGrid = (sheet: Sheet): TokenGrid => sheet.grid(({ text }) => text);

/** `w` and `b` for white and black circles. */
export const circleGrid = (sheet: Sheet): TokenGrid => sheet.grid(({ circle }) => circle?.[0] ?? '');

/** The numbers, and `?` for a circle without one. */
export const circledNumbers = (sheet: Sheet): TokenGrid =>
  sheet.grid(({ text, circle }) => text || (circle ? '?' : ''));

/** A number for each column and each row, from whichever end of it has one. */
export function lineNumbers(sheet: Sheet): Record<'top' | 'left', string[]> {
  const either = (near: Side, far: Side): string[] => {
    const others = sheet.outside(far);
    return sheet.outside(near).map((count, index) => count || others[index]);
  };
  return { top: either('top', 'bottom'), left: either('left', 'right') };
}

/** Rooms that may each have a number, in the middle or in a corner of one of their cells. */
export const NUMBERED_ROOMS: Omit<Adoption, 'answers'> = {
  needs: ['room'],
  allows: ['number', 'corner'],
  read: (sheet) => ({ grid: sheet.grid(({ text, corners }) => text || corners.join('')), rooms: sheet.rooms() }),
};
