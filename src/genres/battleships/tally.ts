import { cellsOf } from '../../codecs/alphabet.js';
import type { Board } from '../../model/board.js';
import { DIAGONAL_STEPS, DIRECTIONS, type Position, type Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { besideOf, shipsIn } from '../../rules/shapes/fleet.js';
import { shipLengths, type Clues } from './codecs.js';
import { ENDS } from './looks.js';

export const piecesIn = (fleet: readonly number[]): number =>
  shipLengths(fleet).reduce((total, length) => total + length, 0);

/** The lengths of the ships that can grow no further. People leave plain water unmarked, so that counts too. */
export function finishedLengths(board: Board, { fleet, top, left, grid }: Clues, values: Values): number[] {
  const tokens = cellsOf(grid);
  const pieces = (cells: Region): number => cells.filter((cell) => values[cell] === 1).length;
  const fullRows = left.map((clue, row) => clue === String(pieces(board.row(row))));
  const fullColumns = top.map((clue, col) => clue === String(pieces(board.column(col))));
  const isPastEnd = (cell: Position): boolean =>
    DIRECTIONS.some(([down, right], way) => ['o', ENDS[way]].includes(tokens[board.step(cell, [-down, -right]) ?? -1]));
  const isWater = (cell: Position): boolean => {
    const { row, col } = board.coord(cell);
    const isDiagonal = pieces(board.neighbours(cell, DIAGONAL_STEPS)) > 0;
    return values[cell] === 0 || fullRows[row] || fullColumns[col] || isDiagonal || isPastEnd(cell);
  };
  const areAllPlaced = pieces(board.all('cells')) === piecesIn(fleet);
  const isFinished = (ship: Region): boolean =>
    areAllPlaced || ship.length === fleet.length || besideOf(board, ship).every(isWater);
  return shipsIn(board, values)
    .filter(isFinished)
    .map(({ length }) => length);
}
