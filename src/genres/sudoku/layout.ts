import { cellsOf, toGrid } from '../../codecs/alphabet.js';
import { roomRegions, type RoomGrid } from '../../codecs/rooms.js';
import { Board, range } from '../../model/board.js';
import type { Region } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import { t, type Text } from '../../model/phrase.js';
import type { NamedRegion } from '../shared/clues.js';
import { nameOfCell, type Cell } from '../../codecs/cells.js';
import type { SudokuClues } from './data.js';

export const MIN_SIZE = 4;
export const MAX_SIZE = 25;
export const HOLE = '_';
export const HOUSE_KINDS = ['rows', 'columns', 'boxes'] as const;

/** Overlapping grids may cover the largest board about twice. */
const MAX_GRID_CELLS = 80_000;

export type HouseKind = (typeof HOUSE_KINDS)[number];

export type BoxShape = readonly [height: number, width: number];

/** One of the grids that overlap, or the only one. */
interface Grid {
  top: number;
  left: number;
  height: number;
  width: number;
}

/** The board and its houses. Irregular regions count as `boxes`. */
export interface Layout extends Record<HouseKind, NamedRegion[]> {
  board: Board;
  /** The digits in rising order. */
  digits: number[];
  /** What is written for the digits that are not written as themselves. */
  letters?: Record<number, string>;
  grids: Grid[];
  /** For each cell, the box that it is in. */
  boxAt: (Region | undefined)[];
}

/** As near to square as the size allows, and wider than high. A prime size has none. */
export function usualBox(size: number): BoxShape | undefined {
  const height = range(Math.floor(Math.sqrt(size)), 1).findLast((divisor) => size % divisor === 0) ?? 1;
  return height > 1 ? [height, size / height] : undefined;
}

/** The boxes of one grid as rooms. Without a shape, each row is one. */
export function boxRooms(size: number, [height, width]: BoxShape = usualBox(size) ?? [1, size]): RoomGrid {
  const boxAt = (cell: number): number => Math.floor(cell / size / height) * height + Math.floor((cell % size) / width);
  return toGrid(range(size * size).map(boxAt), size);
}

function boxesOf(board: Board, { top, left, height, width }: Grid, [boxHeight, boxWidth]: BoxShape): Region[] {
  return range(height / boxHeight).flatMap((down) =>
    range(width / boxWidth).map((across) =>
      board.block(top + down * boxHeight, left + across * boxWidth, boxHeight, boxWidth),
    ),
  );
}

function irregularRegions(board: Board, rooms: RoomGrid): NamedRegion[] {
  if (rooms.length !== board.rows || rooms[0].length !== board.cols) {
    throw invalid(`The rooms are ${rooms.length}×${rooms[0].length}, but the grid is ${board.rows}×${board.cols}.`);
  }
  return roomRegions(rooms)
    .map((room) => room.filter((cell) => board.isFloor(cell)))
    .filter((region) => region.length > 0)
    .map((region) => ({ region, name: t`the region at ${board.name(region[0])}` }));
}

export function layoutOf({ grid, grids, size = 9, box, rooms, digits, letters }: SudokuClues): Layout {
  const board = new Board(grid.length, grid[0].length);
  const [height, width] = grids ? [size, size] : [board.rows, board.cols];
  if (!digits && (height !== width || height < MIN_SIZE || height > MAX_SIZE)) {
    throw invalid(`A Sudoku is a square from 4×4 to 25×25, not ${height}×${width}.`);
  }
  const [lowest, highest] = digits ?? [1, height];
  if (lowest >= highest) throw invalid(`The digits cannot run from ${lowest} to ${highest}.`);
  const shape = box ?? (height === width ? usualBox(height) : undefined);
  if (box && (height % box[0] || width % box[1])) {
    throw invalid(`Boxes of ${box.join('×')} do not tile a grid of ${height}×${width}.`);
  }
  const corners: readonly Cell[] = grids ?? [[0, 0]];
  checkLimit(corners.length * height * width, MAX_GRID_CELLS, 'cells in its grids');

  const layout: Layout = {
    board,
    digits: range(highest - lowest + 1, lowest),
    letters: letters && Object.fromEntries(letters.map(({ digit, letter }) => [digit, letter])),
    grids: corners.map(([top, left]) => ({ top, left, height, width })),
    boxAt: [],
    rows: [],
    columns: [],
    boxes: [],
  };
  const tokens = cellsOf(grid);
  const withoutHoles = (cells: Region): Region => cells.filter((cell) => tokens[cell] !== HOLE);
  const seen = new Set<string>();
  function add(houses: NamedRegion[], cells: Region, name: Text): void {
    const region = withoutHoles(cells);
    // Overlapping grids share boxes.
    const key = corners.length > 1 && region.join();
    if (region.length > 0 && !(key && seen.has(key))) houses.push({ region, name });
    if (key) seen.add(key);
  }

  for (const cell of board.all('cells')) board.setMaterial(cell, 'hole');
  for (const corner of corners) {
    const [top, left] = corner;
    if (!board.contains(top, left) || !board.contains(top + height - 1, left + width - 1)) {
      throw invalid(`The grid at ${nameOfCell(corner)} does not fit on the board.`);
    }
    board.setFloor(withoutHoles(board.block(top, left, height, width)), lowest, highest);
    const named = (name: Text): Text => (corners.length > 1 ? t`${name} of the grid at ${nameOfCell(corner)}` : name);
    for (const row of range(height, top)) add(layout.rows, board.block(row, left, 1, width), named(t`row ${row + 1}`));
    for (const col of range(width, left)) {
      add(layout.columns, board.block(top, col, height, 1), named(t`column ${col + 1}`));
    }
    if (rooms || !shape) continue;
    boxesOf(board, { top, left, height, width }, shape).forEach((cells, index) =>
      add(layout.boxes, cells, named(t`box ${index + 1}`)),
    );
  }

  if (rooms) layout.boxes = irregularRegions(board, rooms);
  for (const { region } of layout.boxes) for (const cell of region) layout.boxAt[cell] = region;
  return layout;
}
