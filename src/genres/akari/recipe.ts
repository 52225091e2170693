import { cellsOf, type Token, type TokenGrid } from '../../codecs/alphabet.js';
import { cellsInDoubt, gridOf, oneByOne, spareTokens, totalOf } from '../../generator/grids.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { randomSolution } from '../../generator/searches.js';
import type { Board } from '../../model/board.js';
import { DIRECTIONS, type Position, type Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { akari } from './index.js';

const WALL_SHARE = 0.18;
/** Mending adds walls. Past this share it is better to start again. */
const MOST_WALLS = 0.4;

/** The walls that one stroke of each style lays down from a cell. */
const WALL_STYLES: Record<string, (cell: Position, order: Order) => Region> = {
  scattered: (cell) => [cell],
  bars: (cell, { board, random }) => [cell, ...board.ray(cell, random.pick(DIRECTIONS)).slice(0, random.between(1, 2))],
  diagonals: (cell, { board, random }) => [cell, ...board.ray(cell, [1, random.pick([-1, 1])]).slice(0, 2)],
};

/** The numbers that each filter lets stand on walls. */
const NUMBER_FILTERS: Record<string, string> = { all: '01234', 'no-zeros': '1234', low: '012', odd: '13', even: '024' };

function clueAt(board: Board, answer: Values, wall: Position): Token {
  return String(totalOf(answer, board.neighbours(wall)));
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: akari,
  size: [10, 10],
  minSide: 3,
  symmetry: 'rotational',
  choices: { walls: Object.keys(WALL_STYLES), numbers: Object.keys(NUMBER_FILTERS) },

  layOut(order) {
    const { board, random, choices } = order;
    const cells = board.all('cells');
    const walls = new Set<Position>();
    while (walls.size < WALL_SHARE * cells.length) {
      for (const wall of WALL_STYLES[choices.walls](random.pick(cells), order).flatMap(order.orbit)) walls.add(wall);
    }
    return { grid: gridOf(board, (cell) => (walls.has(cell) ? 'x' : '')) };
  },

  /** Bulbs beside walls are the ones that numbers can pin down. */
  fill(layout, { board, random }) {
    const tokens = cellsOf(layout.grid);
    const wish = (cell: Position): number | undefined =>
      board.neighbours(cell).some((next) => tokens[next]) ? 1 : undefined;
    return randomSolution(akari.design(layout), random, wish);
  },

  derive({ layout, answer }, { board, choices }) {
    const tokens = cellsOf(layout.grid);
    const wallAt = (cell: Position): Token => {
      const clue = clueAt(board, answer, cell);
      return NUMBER_FILTERS[choices.numbers].includes(clue) ? clue : 'x';
    };
    return { grid: gridOf(board, (cell) => tokens[cell] && wallAt(cell)) };
  },

  /** Walls up a cell in doubt, and moves as few bulbs as it can. */
  *mend({ layout, answer }, rival, { board, random, orbit }) {
    const tokens = cellsOf(layout.grid);
    if (tokens.filter(Boolean).length > MOST_WALLS * tokens.length) return undefined;
    const added = orbit(random.pick(cellsInDoubt(board, answer, rival)));
    const walled = { grid: gridOf(board, (cell) => (tokens[cell] || added.includes(cell) ? 'x' : '')) };
    const mended = yield* randomSolution(akari.design(walled), random, (cell) => answer[cell] || undefined);
    return mended && { layout: walled, answer: mended };
  },

  spares: (clues) => oneByOne(spareTokens(clues, 'x')),
  enumeration: { blanks: ['', 'x'], tokens: () => [...'01234'], withGrid: (grid) => ({ grid }), clueAt },
};
