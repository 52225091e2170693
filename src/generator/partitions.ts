import { cellsOf, toGrid, type TokenGrid } from '../codecs/alphabet.js';
import type { Board } from '../model/board.js';
import type { Position, Region } from '../model/coord.js';
import { blankValues, type Values } from '../model/marks.js';
import { roomsOf } from '../rules/partitions/sides.js';
import { gridOf } from './grids.js';
import { badOption } from './order.js';
import type { Order } from './recipe.js';

/** The answer that has a border wherever two rooms meet. */
export function bordersBetween(board: Board, roomAt: readonly number[]): Values {
  const answer = blankValues(board);
  for (const edge of board.innerEdges()) {
    const [a, b] = board.cellsBeside(edge);
    answer[edge] = roomAt[a] === roomAt[b] ? 0 : 1;
  }
  return answer;
}

export function roomsIn(board: Board, answer: Values): Position[][] {
  return roomsOf(board, (edge) => answer[edge] === 0);
}

export function checkEvenArea({ rows, cols }: Board, title: string): void {
  if ((rows * cols) % 2 > 0) throw badOption(`${title} needs an even number of cells, and ${rows}×${cols} is odd.`);
}

/** Writes each area's size in one of its cells: where its clue stands in the grid, or else anywhere. */
export function sizeClues({ board, random }: Order, grid: TokenGrid, areas: readonly Region[]): TokenGrid {
  const tokens = cellsOf(grid);
  const sizes = new Map(areas.map((area) => [area.find((cell) => tokens[cell]) ?? random.pick(area), area.length]));
  return gridOf(board, (cell) => String(sizes.get(cell) ?? ''));
}

/** Moves an area's clue to one of its cells, for `sizeClues` to number. */
export function withClueAt(board: Board, grid: TokenGrid, area: Region, target: Position): TokenGrid {
  const tokens = cellsOf(grid);
  for (const cell of area) tokens[cell] = cell === target ? '?' : '';
  return toGrid(tokens, board.cols);
}
