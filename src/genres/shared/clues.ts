import { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import type { Colour, LabelLook } from '../../model/look.js';
import { t, type Text } from '../../model/phrase.js';

/** A board of the grid's size, whose cells take one of two marks. */
export function boardFor(
  grid: readonly (readonly unknown[])[],
  isFloor: (cell: Position) => boolean = () => true,
): Board {
  const board = new Board(grid.length, grid[0].length);
  return board.setFloor(board.all('cells').filter(isFloor));
}

export function labelAt(board: Board, cell: Position, text: string, colour?: Colour): LabelLook {
  return { type: 'label', text, at: board.centre(cell), colour };
}

export interface NamedRegion {
  region: Region;
  name: Text;
}

export function rowsOf(board: Board): NamedRegion[] {
  return Array.from({ length: board.rows }, (_, row) => ({ region: board.row(row), name: t`row ${row + 1}` }));
}

export function columnsOf(board: Board): NamedRegion[] {
  return Array.from({ length: board.cols }, (_, col) => ({ region: board.column(col), name: t`column ${col + 1}` }));
}

/** Every row, then every column. */
export function linesOf(board: Board): NamedRegion[] {
  return [...rowsOf(board), ...columnsOf(board)];
}
