import type { Token, TokenGrid } from '../../codecs/alphabet.js';
import { masyu } from './index.js';
import { range, type Board } from '../../model/board.js';
import { DIRECTIONS, type Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { cellsInDoubt, gridOf, spareTokens } from '../../generator/grids.js';
import { randomLoop, reroute } from '../../generator/loops.js';
import type { Order, Recipe } from '../../generator/recipe.js';

const WINDING = 1.2;
const ROUTES_TRIED = 6;
/** Black pearls need two straight legs, so a random loop has few unless they count for more. */
const WORTH: Record<Token, number> = { '': 0, w: 1, b: 3 };

function pearlAt(board: Board, loop: Values, cell: Position): Token {
  const goesStraight = (through: Position): boolean => {
    const [north, , south] = board.edgesAround(through);
    return loop[north] === loop[south];
  };
  const edges = board.edgesAround(cell);
  const beside = board.neighbours(
    cell,
    DIRECTIONS.filter((_, direction) => loop[edges[direction]]),
  );
  if (beside.length === 0 || goesStraight(cell) === beside.every(goesStraight)) return '';
  return goesStraight(cell) ? 'w' : 'b';
}

/** Of a few other routes near a cell, the one that allows the most pearls there. */
function richestRoute({ board, random }: Order, loop: Values, near: Position): Values {
  const around = board.neighbours(
    near,
    range(81).map((index) => [Math.floor(index / 9) - 4, (index % 9) - 4]),
  );
  const routes = range(ROUTES_TRIED).map(() => reroute(board, 'across', random, WINDING, loop, near));
  const worths = routes.map((route) => around.reduce((worth, cell) => worth + WORTH[pearlAt(board, route, cell)], 0));
  return routes[worths.indexOf(Math.max(...worths))];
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
