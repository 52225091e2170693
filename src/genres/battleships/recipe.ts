import type { Token } from '../../codecs/alphabet.js';
import { gridOf, spareTokens, totalOf } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { range, type Board } from '../../model/board.js';
import { DIRECTIONS, KING_STEPS, type Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { lineTotals } from '../shared/recipe-views.js';
import { shipLengths, usualFleet, type Clues } from './codecs.js';
import { SHAPES, battleships } from './index.js';
import { piecesIn } from './tally.js';

/** The share of the board that a fleet may cover and still be easy to place. */
const FULLEST = 0.28;

function fleetFor({ rows, cols }: Board): number[] {
  const fleets = range(Math.min(6, rows, cols), 1).map(usualFleet);
  return fleets.findLast((fleet) => piecesIn(fleet) <= FULLEST * rows * cols) ?? [1];
}

function pieceAt(board: Board, answer: Values, cell: Position): Token {
  const way = DIRECTIONS.map((step) => answer[board.step(cell, step) ?? -1] ?? 0).join('');
  return (answer[cell] && Object.keys(SHAPES).find((token) => SHAPES[token].ways.includes(way))) || 'x';
}

export const recipe: Recipe<Clues> = {
  genre: battleships,
  size: [10, 10],
  minSide: 4,
  maxSide: 20,
  layOut: ({ board }) => ({ fleet: fleetFor(board), top: [], left: [], grid: gridOf(board) }),

  /** Drops each ship at the first random place that is free, the longest first. */
  fill({ fleet }, { board, random }) {
    const answer = new Int16Array(board.size);
    const isFree = (cell: Position): boolean => totalOf(answer, [cell, ...board.neighbours(cell, KING_STEPS)]) === 0;
    for (const length of shipLengths(fleet)) {
      const berths = board
        .all('cells')
        .map((cell) => [cell, ...board.ray(cell, random.pick(DIRECTIONS))].slice(0, length));
      const berth = random.shuffled(berths).find((cells) => cells.length === length && cells.every(isFree));
      if (!berth) return undefined;
      for (const cell of berth) answer[cell] = 1;
    }
    return answer;
  },

  derive: ({ layout: { fleet }, answer }, { board }) => ({
    fleet,
    ...lineTotals(board, answer),
    grid: gridOf(board, (cell) => pieceAt(board, answer, cell)),
  }),

  /** Water says the least, so it goes first. */
  spares: (clues) => spareTokens(clues).map((spare) => ({ ...spare, rank: spare.token === 'x' ? 0 : 1 })),
};
