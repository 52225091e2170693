import type { Token, TokenGrid } from '../../codecs/alphabet.js';
import { cellsInDoubt, gridOf, spareTokens } from '../../generator/grids.js';
import { cellsNear, joinedTo, randomLoop, reroute } from '../../generator/loops.js';
import { bestOf } from '../../generator/random.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { masyu } from './index.js';

const WINDING = 1.2;
const ROUTES_TRIED = 6;
/** How far from its middle a new route can change the pearls. */
const PEARL_REACH = 4;
/** Black pearls need two straight legs, so a random loop has few unless they count for more. */
const WORTH: Record<Token, number> = { '': 0, w: 1, b: 3 };

function pearlAt(board: Board, loop: Values, cell: Position): Token {
  const goesStraight = (through: Position): boolean => {
    const [north, , south] = board.edgesAround(through);
    return loop[north] === loop[south];
  };
  const beside = joinedTo(board, loop, cell);
  if (beside.length === 0 || goesStraight(cell) === beside.every(goesStraight)) return '';
  return goesStraight(cell) ? 'w' : 'b';
}

/** Of a few other routes near a cell, the one that allows the most pearls there. */
function richestRoute({ board, random }: Order, loop: Values, near: Position): Values {
  const around = cellsNear(board, board.coord(near), PEARL_REACH);
  return bestOf(
    ROUTES_TRIED,
    () => reroute(board, 'across', random, WINDING, loop, near),
    (route) => around.reduce((worth, cell) => worth + WORTH[pearlAt(board, route, cell)], 0),
  );
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: masyu,
  size: [10, 10],
  minSide: 4,
  layOut: ({ board }) => ({ grid: gridOf(board) }),
  fill: (_layout, { board, random }) => randomLoop(board, 'across', random, WINDING),
  derive: ({ answer }, { board }) => ({ grid: gridOf(board, (cell) => pearlAt(board, answer, cell)) }),
  mend: ({ layout, answer }, rival, order) => ({
    layout,
    answer: richestRoute(order, answer, order.random.pick(cellsInDoubt(order.board, answer, rival))),
  }),
  spares: (clues) => spareTokens(clues),
};
