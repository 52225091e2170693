import type { TokenGrid } from '../../codecs/alphabet.js';
import { cellsInDoubt, gridOf } from '../../generator/grids.js';
import { bordersBetween, roomsIn } from '../../generator/partitions.js';
import { bestOf, type Random } from '../../generator/random.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import type { Board } from '../../model/board.js';
import { DIAGONAL_STEPS, KING_STEPS, type Offset, type Position, type Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { cellsUnder, gridWith } from './dots.js';
import { galaxies } from './index.js';

const LARGEST = 14;
const TRIES = 5;
/** How often a few galaxies are taken apart and grown again, for each cell. */
const REGROWTHS = 2;
/** What a galaxy costs, in inner corners. A lone cell costs as much again. */
const COST = 2;

/** Grows a galaxy from a dot that touches the cell, by a cell and its opposite at a time. */
function growGalaxy(board: Board, random: Random, cell: Position, isFree: (cell: Position) => boolean): Region {
  const { row, col } = board.coord(cell);
  const [y, x] = [2 * row + random.between(-1, 1), 2 * col + random.between(-1, 1)];
  if (!board.contains(y - row, x - col)) return [cell];
  const galaxy = cellsUnder(board, { y, x });
  if (!galaxy.every(isFree)) return [cell];
  const pairOf = (next: Position): Region | undefined => {
    const place = board.coord(next);
    const pair = [next, board.cell(y - place.row, x - place.col)];
    return board.contains(y - place.row, x - place.col) && pair.every(isFree) && !galaxy.includes(next)
      ? pair
      : undefined;
  };
  for (const size = random.between(2, LARGEST); galaxy.length < size;) {
    const pairs = galaxy.flatMap((member) => board.neighbours(member).map(pairOf));
    const pair = random.shuffled(pairs).find(Boolean);
    if (!pair) break;
    galaxy.push(...pair);
  }
  return galaxy;
}

/** Winding galaxies make a puzzle. Rectangles, and lone cells above all, make it dull. */
function worthOf(board: Board, galaxy: Region): number {
  const isIn = (cell: Position, step: Offset): boolean => galaxy.includes(board.step(cell, step) ?? -1);
  const innerCorners = galaxy.flatMap((cell) =>
    DIAGONAL_STEPS.filter(
      ([down, right]) => isIn(cell, [down, 0]) && isIn(cell, [0, right]) && !isIn(cell, [down, right]),
    ),
  );
  return innerCorners.length - (galaxy.length > 1 ? COST : 2 * COST);
}

const worthOfAll = (board: Board, all: readonly Region[]): number =>
  all.reduce((sum, galaxy) => sum + worthOf(board, galaxy), 0);

function galaxiesOver({ board, random }: Order, cells: Region): Region[] {
  const free = new Set(cells);
  const grown: Region[] = [];
  for (const cell of random.shuffled(cells)) {
    if (!free.has(cell)) continue;
    const grow = (): Region => growGalaxy(board, random, cell, (other) => free.has(other));
    const galaxy = bestOf(TRIES, grow, ({ length }) => length);
    for (const member of galaxy) free.delete(member);
    grown.push(galaxy);
  }
  return grown;
}

/** The galaxies that touch a cell grown anew, in the worthiest of a few ways, and the others as they are. */
function regrownAround(order: Order, all: readonly Region[], middle: Position): Region[] {
  const { board } = order;
  const near = [middle, ...board.neighbours(middle, KING_STEPS)];
  const old = all.filter((galaxy) => galaxy.some((cell) => near.includes(cell)));
  const fresh = bestOf(
    TRIES,
    () => galaxiesOver(order, old.flat()),
    (some) => worthOfAll(board, some),
  );
  return [...all.filter((galaxy) => !old.includes(galaxy)), ...fresh];
}

function bordersAround(board: Board, all: readonly Region[]): Values {
  const roomAt: number[] = [];
  for (const galaxy of all) for (const cell of galaxy) roomAt[cell] = galaxy[0];
  return bordersBetween(board, roomAt);
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: galaxies,
  size: [7, 7],
  minSide: 3,
  maxSide: 20,
  layOut: ({ board }) => ({ grid: gridOf(board) }),

  /** Covers the board, and then grows one part after another anew, where that is no worse. */
  *fill(_layout, order) {
    const { board, random } = order;
    const cells = board.all('cells');
    let all = galaxiesOver(order, cells);
    for (let left = REGROWTHS * cells.length; left > 0; left--) {
      const other = regrownAround(order, all, random.pick(cells));
      if (worthOfAll(board, other) >= worthOfAll(board, all)) all = other;
      yield;
    }
    return bordersAround(board, all);
  },

  derive({ answer }, { board }) {
    const dots = roomsIn(board, answer).map((room) => {
      const [first, last] = [Math.min(...room), Math.max(...room)].map((cell) => board.coord(cell));
      return { y: first.row + last.row, x: first.col + last.col, isBlack: false };
    });
    return { grid: gridWith(board.rows, board.cols, dots) };
  },

  mend({ layout, answer }, rival, order) {
    const { board, random } = order;
    const doubt = random.pick(cellsInDoubt(board, answer, rival));
    return { layout, answer: bordersAround(board, regrownAround(order, roomsIn(board, answer), doubt)) };
  },
};
