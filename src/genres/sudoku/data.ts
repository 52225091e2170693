import { cellsOf, type Alphabet, type TokenGrid } from '../../codecs/alphabet.js';
import { cellList, inReadingOrder, type Cell } from '../../codecs/cells.js';
import {
  choice,
  flag,
  integer,
  list,
  optional,
  record,
  roomGrid,
  text,
  tokenGrid,
  type Field,
} from '../../codecs/fields.js';
import { numberRooms, type RoomGrid } from '../../codecs/rooms.js';
import { tagged } from '../../codecs/tagged.js';
import { range } from '../../model/board.js';
import { colour, couple, decoration, type Decoration } from '../shared/drawings.js';
import { HOUSE_KINDS, MAX_SIZE, MIN_SIZE, boxRooms, usualBox, type BoxShape } from './layout.js';
import { VARIANTS } from './variants/index.js';
import type { Clue } from './variants/variant.js';

export interface SudokuClues {
  grid: TokenGrid;
  /** Irregular regions, in place of boxes. */
  rooms?: RoomGrid;
  box?: BoxShape;
  /** The top left cells of overlapping grids, each `size` cells across. Cells in none of them are holes. */
  grids?: Cell[];
  size?: number;
  digits?: readonly [lowest: number, highest: number];
  /** Digits that are shown and typed as something else. */
  letters?: { digit: number; letter: string }[];
  constraints?: Clue[];
  drawings?: Decoration[];
  /** Covers the board with fog, but for these cells. */
  fog?: Cell[];
  /** Once all of a trigger's cells are correct, it clears others. No digit then clears the cells around it. */
  fogTriggers?: { cells: Cell[]; clears: Cell[] }[];
  solution?: TokenGrid;
  /** Kinds of house and types of constraint that are drawn as usual, but do not have their usual meaning. */
  drawnOnly?: string[];
  /** Whether the puzzle has rules that only its text and drawings state. */
  otherRules?: 'yes' | 'maybe';
  /** The link that it came from has a background image, which is not fetched. */
  lacksImage?: boolean;
  /** Keeps the id of the link that it came from, for as long as the rest is unchanged. */
  pinnedId?: string;
}

const DIGITS: Alphabet = { pattern: /^(0|[1-9]\d?|_)$/, expected: 'a digit, or _ for a hole' };

/** puzz.link has a `?`, which is drawn and says nothing. */
const GIVENS: Alphabet = { ...DIGITS, pattern: /^(0|[1-9]\d?|[_?])$/ };

const MAX_DRAWING_INDEX = 999_999;

const clue = tagged<Clue>(
  Object.fromEntries(
    Object.entries(VARIANTS).map(([type, variant]) => [
      type,
      {
        ...(variant.picks !== 'grid' && { cells: cellList }),
        ...variant.fields,
        ...(variant.colour && { colour: optional(colour, variant.colour) }),
        hidden: optional(flag),
        readFrom: optional(list(integer(0, MAX_DRAWING_INDEX))),
      },
    ]),
  ),
);

const fields = record({
  grid: tokenGrid(GIVENS),
  rooms: optional(roomGrid),
  box: optional(couple(integer(1, MAX_SIZE))),
  grids: optional(cellList),
  size: optional(integer(MIN_SIZE, MAX_SIZE)),
  digits: optional(couple(integer(0, MAX_SIZE))),
  letters: optional(list(record({ digit: integer(0, MAX_SIZE), letter: text }))),
  constraints: optional(list(clue)),
  drawings: optional(list(decoration)),
  fog: optional(cellList),
  fogTriggers: optional(list(record({ cells: cellList, clears: cellList }))),
  solution: optional(tokenGrid(DIGITS)),
  drawnOnly: optional(list(choice([...HOUSE_KINDS, ...Object.keys(VARIANTS)]))),
  otherRules: optional(choice(['yes', 'maybe'])),
  lacksImage: optional(flag),
  pinnedId: optional(text),
});

/** The shape of box that these rooms are, if they are boxes. */
function boxOf(rooms: RoomGrid, size: number): BoxShape | undefined {
  const written = cellsOf(numberRooms(rooms)).join();
  return range(size, 1)
    .map((height): BoxShape => [height, size / height])
    .find((box) => size % box[0] === 0 && cellsOf(boxRooms(size, box)).join() === written);
}

/** By type, with the cages and their cells in reading order. */
function sorted(constraints: readonly Clue[]): Clue[] {
  const types = Object.keys(VARIANTS);
  const cornerOf = ({ type, cells }: Clue): Cell => (type === 'cage' && cells?.[0]) || [0, 0];
  return constraints
    .map((clue) => (clue.type === 'cage' ? { ...clue, cells: clue.cells?.toSorted(inReadingOrder) } : clue))
    .sort((a, b) => types.indexOf(a.type) - types.indexOf(b.type) || inReadingOrder(cornerOf(a), cornerOf(b)));
}

/** Leaves out all that goes without saying, so that a puzzle has the same data whichever format it came from. */
export function tidy(given: SudokuClues): SudokuClues {
  const clues = { ...given };
  const { grid, grids } = clues;
  const size = grids ? (clues.size ?? 9) : grid.length;
  if (grids || (size === grid[0].length && size >= MIN_SIZE && size <= MAX_SIZE)) {
    const box = clues.rooms?.length === size && !grids && boxOf(clues.rooms, size);
    if (box) [clues.box, clues.rooms] = [box, undefined];
    if (clues.rooms || String(clues.box) === String(usualBox(size) ?? [1, size])) clues.box = undefined;
    if (String(clues.digits) === `1,${size}`) clues.digits = undefined;
  }
  if (!grids || size === 9) clues.size = undefined;
  if (clues.digits?.[0] !== 0) clues.grid = grid.map((row) => row.map((token) => (token === '0' ? '' : token)));
  clues.constraints &&= sorted(clues.constraints);
  const isSaid = ([key, value]: [string, unknown]): boolean =>
    value !== undefined && (key === 'fog' || key === 'grids' || !Array.isArray(value) || value.length > 0);
  return Object.fromEntries(Object.entries(clues).filter(isSaid)) as unknown as SudokuClues;
}

export const data: Field<SudokuClues> = {
  shape: fields.shape,
  read: (json, path) => tidy(fields.read(json, path)),
  write: (clues) => fields.write(tidy(clues)),
};
