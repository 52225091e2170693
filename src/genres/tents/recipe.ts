import { cellsOf, type Token, type TokenGrid } from '../../codecs/alphabet.js';
import { gridOf } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { KING_STEPS, type Position } from '../../model/coord.js';
import { Referee } from '../../model/referee.js';
import { createPuzzle } from '../genre.js';
import { lineTotals, spareSides } from '../shared/recipe-views.js';
import { tents } from './index.js';

interface Camp {
  top: Token[];
  left: Token[];
  grid: TokenGrid;
}

export const recipe: Recipe<Camp> = {
  genre: tents,
  size: [10, 10],
  minSide: 3,
  density: 1,

  /** Pitches tents until no more fit, and keeps their trees. */
  layOut({ board, random }) {
    const pitched = new Set<Position>();
    const trees = new Set<Position>();
    for (const cell of random.shuffled(board.all('cells'))) {
      if (trees.has(cell) || board.neighbours(cell, KING_STEPS).some((near) => pitched.has(near))) continue;
      const tree = random.shuffled(board.neighbours(cell)).find((next) => !trees.has(next));
      if (tree === undefined) continue;
      pitched.add(cell);
      trees.add(tree);
    }
    const [top, left] = [board.cols, board.rows].map((length) => new Array<Token>(length).fill(''));
    return { top, left, grid: gridOf(board, (cell) => (trees.has(cell) ? 'x' : '')) };
  },

  derive: ({ layout, answer }, { board }) => ({ ...lineTotals(board, answer), grid: layout.grid }),

  /** Moves a tree to another side of a tent in doubt. */
  mend(draft, rival, { board, random }) {
    const { layout, answer } = draft;
    const tokens = cellsOf(layout.grid);
    const tent = random.pick(board.all('cells').filter((cell) => answer[cell] > rival[cell]));
    const sides = random.shuffled(board.neighbours(tent));
    const [from, to] = [sides.find((cell) => tokens[cell]), sides.find((cell) => !tokens[cell])];
    const hasTree = (cell: Position): boolean => cell === to || (cell !== from && tokens[cell] !== '');
    const moved = { ...layout, grid: gridOf(board, (cell) => (hasTree(cell) ? 'x' : '')) };
    return new Referee(createPuzzle(tents, moved), answer).status === 'solved' ? { layout: moved, answer } : draft;
  },

  spares: spareSides,
};
