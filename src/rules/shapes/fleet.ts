import { range, type Board } from '../../model/board.js';
import { defineRule, type Fault } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import { not, type Literal } from '../../model/network.js';
import { postBetween } from '../counting/cardinality.js';
import { piecesOf } from '../regions/pieces.js';

interface FleetTerms {
  board: Board;
  /** How many ships there are of length 1, 2 and so on. */
  ships: readonly number[];
}

/** A place for a ship, and the cells beside it. */
interface Berth {
  cells: Region;
  water: Region;
}

export const besideOf = (board: Board, cells: Region): Region =>
  cells.flatMap((cell) => board.neighbours(cell)).filter((next) => !cells.includes(next));

function* berthsFor(board: Board, length: number, isFree: (cell: Position) => boolean): Generator<Berth> {
  for (const first of board.all('cells').filter(isFree)) {
    const { row, col } = board.coord(first);
    const strides = [col + length <= board.cols && 1, length > 1 && row + length <= board.rows && board.cols];
    for (const stride of strides.filter((fitting) => fitting !== false)) {
      const cells = range(length).map((place) => first + place * stride);
      if (cells.every(isFree)) yield { cells, water: besideOf(board, cells) };
    }
  }
}

/** The straight ships that are drawn so far, finished or not. */
export function shipsIn(board: Board, values: Values): Region[] {
  const isStraight = (piece: Region): boolean =>
    (['row', 'col'] as const).some((axis) => new Set(piece.map((cell) => board.coord(cell)[axis])).size === 1);
  const pieces = board.all('cells').filter((cell) => values[cell] === 1);
  return piecesOf(board, pieces).filter(isStraight);
}

function hasRoomFor(board: Board, values: Values, length: number, amount: number): boolean {
  let missing = amount;
  for (const { water } of berthsFor(board, length, (cell) => values[cell] !== 0)) {
    if (water.every((cell) => values[cell] !== 1) && --missing <= 0) return true;
  }
  return missing <= 0;
}

/**
 * The cells that hold 1 are exactly these straight ships. Another rule must keep them from touching by their corners.
 * Faults, with the length as their value: `too-long`, `too-many`, `too-few`. Arguments: `berth-needed`, `no-berth`.
 */
export const fleet = defineRule<FleetTerms>({
  check({ board, ships }, values) {
    const drawn = shipsIn(board, values);
    const tooLong = drawn.filter((ship) => ship.length > ships.length);
    const faults = tooLong.map((at): Fault => ({ kind: 'too-long', at, value: at.length }));
    const finished = drawn.filter((ship) => besideOf(board, ship).every((cell) => values[cell] !== UNDECIDED));
    ships.forEach((amount, index) => {
      const length = index + 1;
      const found = finished.filter((ship) => ship.length === length);
      if (found.length > amount) faults.push({ kind: 'too-many', at: found.flat(), value: length });
      else if (!hasRoomFor(board, values, length, amount)) faults.push({ kind: 'too-few', at: [], value: length });
    });
    return faults;
  },

  post({ board, ships }, network) {
    const berthsOver = board.all('cells').map((): Literal[] => []);
    ships.forEach((amount, index) => {
      if (amount === 0) return;
      network.argue('berth-needed');
      const taken = [...berthsFor(board, index + 1, () => true)].map(({ cells, water }) => {
        const isTaken = network.newFlag();
        const marks = [...cells.map((cell) => network.is(cell, 1)), ...water.map((cell) => network.is(cell, 0))];
        for (const mark of marks) network.atLeastOne([not(isTaken), mark]);
        for (const cell of cells) berthsOver[cell].push(isTaken);
        return isTaken;
      });
      postBetween(network, taken, amount, amount);
    });
    network.argue('no-berth');
    berthsOver.forEach((berths, cell) => network.atLeastOne([network.is(cell, 0), ...berths]));
  },
});
