import type { Board } from '../../model/board.js';
import { DIRECTIONS, type Position, type Region } from '../../model/coord.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import { oncePerKey } from '../shared/once.js';

/** A tile's labels, numbered from 0 and in the order of `DIRECTIONS`. Two sides fit where their labels are equal. */
export type Labels = readonly number[];

/** A board whose floor cells hold tiles. */
export interface Mosaic {
  board: Board;
  labelCount: number;
  /** What a side must show where no floor lies beyond it. The default is anything. */
  rim?: number;
  labelsOf(cell: Position, value: number): Labels;
}

/** The floor cell on each side, if there is one. */
export function cellsAround(board: Board, cell: Position): (Position | undefined)[] {
  return DIRECTIONS.map((step) => board.step(cell, step)).map((next) =>
    next !== undefined && board.isFloor(next) ? next : undefined,
  );
}

/** The edges between two tiles. */
export function seamsOf(board: Board): Region {
  return board.innerEdges().filter((edge) => board.cellsBeside(edge).every((cell) => board.isFloor(cell)));
}

/** What the two tiles beside a seam show there. */
export function labelsAt({ board, labelsOf }: Mosaic, seam: Position, values: Values): number[] {
  const sides = board.layerOf(seam) === 'edgesH' ? [2, 0] : [1, 3];
  return board
    .cellsBeside(seam)
    .map((cell, end) => (values[cell] === UNDECIDED ? UNDECIDED : labelsOf(cell, values[cell])[sides[end]]));
}

/** For each seam, a helper number that is its label. */
export const seamLabelsIn = oncePerKey(
  (network, { board, labelCount }: Mosaic) =>
    new Map(seamsOf(board).map((seam) => [seam, network.newNumber(0, labelCount - 1)])),
);
