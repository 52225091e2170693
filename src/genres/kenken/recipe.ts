import { cellsOf, type Token } from '../../codecs/alphabet.js';
import type { ValueOf } from '../../codecs/fields.js';
import { roomRegions, type RoomGrid } from '../../codecs/rooms.js';
import { kenken } from './index.js';
import type { Position, Region } from '../../model/coord.js';
import { cellsInDoubt, gridOf } from '../../generator/grids.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { growRooms, toRooms } from '../../generator/rooms.js';

const CAGE_SIZES = [2, 2, 2, 2, 2, 3, 3, 3, 4];
/** How many new cuts of two cages are tried for one that leaves no cell alone. */
const CUTS = 4;

/** The clues that are true of a cage's digits. The rarer operations are listed twice, to be picked as often. */
function cluesFor(digits: number[]): Token[] {
  if (digits.length === 1) return [String(digits[0])];
  const clues = [`${digits.reduce((a, b) => a + b)}+`, `${digits.reduce((a, b) => a * b)}*`];
  if (digits.length > 2) return clues;
  const [small, large] = [Math.min(...digits), Math.max(...digits)];
  clues.push(`${large - small}-`, `${large - small}-`);
  return large % small === 0 ? [...clues, `${large / small}/`, `${large / small}/`] : clues;
}

function growCages({ board, random }: Order, admits?: (room: Region, cell: Position) => boolean): RoomGrid {
  return growRooms(board, random, () => random.pick(CAGE_SIZES), admits);
}

export const recipe: Recipe<ValueOf<typeof kenken.data>> = {
  genre: kenken,
  size: [6, 6],
  minSide: 3,
  maxSide: 12,
  isSquare: true,
  choices: { operators: ['shown', 'hidden'] },

  layOut: (order) => ({ grid: gridOf(order.board), rooms: growCages(order) }),

  /** Keeps the clues that stand, and gives one to each cage that has none. */
  derive({ layout, answer }, { board, random, choices }) {
    const tokens = cellsOf(layout.grid);
    for (const cage of roomRegions(layout.rooms)) {
      const clue = random.pick(cluesFor(cage.map((cell) => answer[cell])));
      tokens[cage[0]] ||= choices.operators === 'hidden' ? String(parseInt(clue)) : clue;
    }
    return { ...layout, grid: gridOf(board, (cell) => tokens[cell]) };
  },

  /** Cuts a cage in doubt and a neighbour anew. */
  mend({ layout, answer }, rival, order) {
    const { board, random } = order;
    const [tokens, roomAt] = [cellsOf(layout.grid), cellsOf(layout.rooms)];
    const doubtful = random.pick(cellsInDoubt(board, answer, rival));
    const beside = random.shuffled(board.neighbours(doubtful)).find((cell) => roomAt[cell] !== roomAt[doubtful]);
    const isLoose = (cell: Position): boolean =>
      roomAt[cell] === roomAt[doubtful] || roomAt[cell] === roomAt[beside ?? doubtful];
    let cut: RoomGrid = [];
    for (let left = CUTS; left > 0; left--) {
      cut = growCages(order, (room, cell) => isLoose(room[0]) && isLoose(cell));
      if (!roomRegions(cut).some((cage) => cage.length === 1 && isLoose(cage[0]))) break;
    }
    const rooms = toRooms(
      board,
      cellsOf(cut).map((room, cell) => (isLoose(cell) ? roomAt.length + room : roomAt[cell])),
    );
    return { answer, layout: { rooms, grid: gridOf(board, (cell) => (isLoose(cell) ? '' : tokens[cell])) } };
  },
};
