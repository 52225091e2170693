import type { Board } from '../../model/board.js';
import type { Offset, Position, Region } from '../../model/coord.js';

/** Cells in reading order, pushed to the top and the left. */
export type Shape = readonly Offset[];

export interface Freedom {
  rotate: boolean;
  reflect: boolean;
}

export function shapeOf(cells: readonly Offset[]): Shape {
  const [top, left] = [0, 1].map((axis) => cells.reduce((least, cell) => Math.min(least, cell[axis]), Infinity));
  return cells.map(([row, col]): Offset => [row - top, col - left]).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

export function shapeOn({ cols }: Board, cells: Region): Shape {
  return shapeOf(cells.map((cell) => [Math.floor(cell / cols), cell % cols]));
}

/** The distinct ways to turn and flip a shape, itself first. */
export function turnsOf(shape: Shape, { rotate, reflect }: Freedom = { rotate: true, reflect: true }): Shape[] {
  const ways = reflect ? [shape, shapeOf(shape.map(([row, col]) => [row, -col]))] : [shape];
  const turned = rotate ? 3 * ways.length : 0;
  for (let index = 0; index < turned; index++) ways.push(shapeOf(ways[index].map(([row, col]) => [col, -row])));
  return [...new Map(ways.map((way) => [String(way), way])).values()];
}

/** The cells of a shape whose first cell lies here, if the board has them all and they are free. */
export function laidAt(
  board: Board,
  shape: Shape,
  first: Position,
  isFree: (cell: Position) => boolean,
): Region | undefined {
  const cells: Position[] = [];
  for (const [row, col] of shape) {
    const cell = board.step(first, [row, col - shape[0][1]]);
    if (cell === undefined || !isFree(cell)) return undefined;
    cells.push(cell);
  }
  return cells;
}
