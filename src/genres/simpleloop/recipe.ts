import type { TokenGrid } from '../../codecs/alphabet.js';
import { cellsInDoubt, gridOf, totalOf } from '../../generator/grids.js';
import { randomLoop, reroute } from '../../generator/loops.js';
import { bestOf } from '../../generator/random.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { simpleloop } from './index.js';

/** A loop that winds this much leaves few cells out. */
const WINDING = 2.5;
/** Where the route is in doubt it needs more black cells. With more winding than this, a large board never gets enough. */
const MENDED_WINDING = 0.3;
const ROUTES_TRIED = 20;

const isBlack = (board: Board, loop: Values, cell: Position): boolean => totalOf(loop, board.edgesAround(cell)) === 0;

/** A black cell counts for one, and two that share a side for nothing. */
function scatterOf(board: Board, loop: Values): number {
  const blacks = new Set(board.all('cells').filter((cell) => isBlack(board, loop, cell)));
  const contacts = [...blacks].flatMap((cell) => board.neighbours(cell)).filter((next) => blacks.has(next));
  return blacks.size - contacts.length;
}

/** Of some other routes near a cell, the one whose black cells are the most scattered. */
function airiestRoute({ board, random }: Order, loop: Values, near: Position): Values {
  const route = (): Values => reroute(board, 'across', random, MENDED_WINDING, loop, near, 1);
  return bestOf(ROUTES_TRIED, route, (other) => scatterOf(board, other));
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: simpleloop,
  size: [10, 10],
  minSide: 4,
  layOut: ({ board }) => ({ grid: gridOf(board) }),
  fill: (_layout, { board, random }) => randomLoop(board, 'across', random, WINDING),
  derive: ({ answer }, { board }) => ({
    grid: gridOf(board, (cell) => (isBlack(board, answer, cell) ? 'x' : '')),
  }),
  mend: ({ layout, answer }, rival, order) => ({
    layout,
    answer: airiestRoute(order, answer, order.random.pick(cellsInDoubt(order.board, answer, rival))),
  }),
};
