import type { Token, TokenGrid } from '../../codecs/alphabet.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import { randomLoop } from '../../generator/loops.js';
import type { Recipe } from '../../generator/recipe.js';
import type { Board } from '../../model/board.js';
import { DIRECTIONS, type Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { shingoki } from './index.js';

const WINDING = 0.9;

function circleAt(board: Board, loop: Values, cell: Position): Token {
  const [north, east, south, west] = DIRECTIONS.map((step, direction) =>
    [cell, ...board.ray(cell, step)].findIndex((passed) => !loop[board.edgesAround(passed)[direction]]),
  );
  const [upright, level] = [north + south, east + west];
  if (upright + level === 0) return '';
  return `${upright > 0 && level > 0 ? 'b' : 'w'}${upright + level}`;
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: shingoki,
  size: [8, 8],
  minSide: 3,
  density: 0.25,
  layOut: ({ board }) => ({ grid: gridOf(board) }),
  fill: (_layout, { board, random }) => randomLoop(board, 'across', random, WINDING),
  derive: ({ answer }, { board }) => ({ grid: gridOf(board, (cell) => circleAt(board, answer, cell)) }),
  spares: (clues) => spareTokens(clues),
};
