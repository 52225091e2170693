import { NUMBERS, cellsOf, toGrid, type Alphabet } from '../../codecs/alphabet.js';
import { gridLink, type LinkCodec } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { NO_ROOM, numberRooms, roomLabels, roomRegions } from '../../codecs/rooms.js';
import { gridLines, type TextCodec } from '../../codecs/text.js';
import { range } from '../../model/board.js';
import { PuzzleError } from '../../model/errors.js';
import { invalid, nameOfCell, type Cell } from './cells.js';
import { tidy, type SudokuClues } from './data.js';
import { HOLE, boxRooms } from './layout.js';
import type { Clue } from './variants/variant.js';

const DIGITS: Alphabet = {
  pattern: /^[1-9]\d?$/,
  expected: 'a digit',
  respell: (token) => (token === '0' ? '' : token),
};

/** Whether the puzzle needs no fields but its grid and these. */
export function hasOnly(clues: SudokuClues, ...fields: (keyof SudokuClues)[]): boolean {
  return Object.keys(tidy(clues)).every((key) => key === 'grid' || fields.includes(key as keyof SudokuClues));
}

const isWhole = ({ grid }: SudokuClues): boolean => !cellsOf(grid).includes(HOLE);

const classic: TextCodec<SudokuClues> = {
  read: (reader) => ({ grid: reader.grid(DIGITS) }),
  write: (clues) => (hasOnly(clues) && isWhole(clues) ? gridLines(clues.grid) : undefined),
};

const jigsaw: TextCodec<SudokuClues> = {
  read: (reader) => tidy({ grid: reader.grid(DIGITS), rooms: reader.rooms() }),
  write(clues) {
    if (!hasOnly(clues, 'rooms', 'box') || !isWhole(clues)) return undefined;
    return gridLines(clues.grid, roomLabels(clues.rooms ?? boxRooms(clues.grid.length, clues.box)));
  },
};

const killer: TextCodec<SudokuClues> = {
  read(reader) {
    const sums = cellsOf(reader.grid(NUMBERS));
    const rooms = reader.rooms();
    const cellAt = (position: number): Cell => [Math.floor(position / reader.cols), position % reader.cols];
    const stray = cellsOf(rooms).findIndex((room, cell) => room === NO_ROOM && sums[cell]);
    if (stray >= 0) throw invalid(`The sum at ${nameOfCell(cellAt(stray))} is in no cage.`);
    const constraints = roomRegions(rooms).map((region): Clue => {
      const [total, ...others] = region.map((cell) => sums[cell]).filter(Number);
      const cells = region.map(cellAt);
      if (others.length > 0) throw invalid(`The cage at ${nameOfCell(cells[0])} has more than one sum.`);
      return { type: 'cage', cells, ...(total && { value: Number(total) }) };
    });
    return tidy({ grid: rooms.map((row) => row.map(() => '')), constraints });
  },
  write(clues) {
    const { grid, constraints = [] } = clues;
    if (!hasOnly(clues, 'constraints') || cellsOf(grid).some(Boolean)) return undefined;
    const [sums, labels] = [cellsOf(grid), cellsOf(grid)];
    for (const [index, { type, cells = [], value, repeats, hidden, label }] of constraints.entries()) {
      const region = cells.map(([row, col]) => row * grid.length + col);
      if (type !== 'cage' || repeats || hidden || label || value === 0 || region.some((cell) => labels[cell]))
        return undefined;
      for (const cell of region) labels[cell] = String(index);
      sums[Math.min(...region)] = String(value ?? '');
    }
    return gridLines(toGrid(sums, grid.length), roomLabels(numberRooms(toGrid(labels, grid.length))));
  },
};

/** The grids of a Samurai and its larger kin start at (6i, 6j), where i + j is even. */
function samuraiGrids(rows: number, cols: number): Cell[] {
  const starts = (side: number): number[] => range(side % 6 === 3 ? (side - 3) / 6 : 0);
  return starts(rows).flatMap((i) => starts(cols).flatMap((j): Cell[] => ((i + j) % 2 ? [] : [[6 * i, 6 * j]])));
}

function isCovered(grids: readonly Cell[], row: number, col: number): boolean {
  return grids.some(([top, left]) => row >= top && row < top + 9 && col >= left && col < left + 9);
}

const samurai: TextCodec<SudokuClues> = {
  read(reader) {
    const grids = samuraiGrids(reader.rows, reader.cols);
    if (grids.length === 0) {
      throw invalid(`The sides of a Samurai are 15, 21, 27 cells and so on, not ${reader.rows}×${reader.cols}.`);
    }
    const grid = reader
      .grid(DIGITS)
      .map((line, row) => line.map((token, col) => token || (isCovered(grids, row, col) ? '' : HOLE)));
    return grids.length > 1 ? { grid, grids } : { grid };
  },
  write(clues) {
    const { grid } = clues;
    const grids = samuraiGrids(grid.length, grid[0].length);
    if (!hasOnly(clues, 'grids') || String(clues.grids?.toSorted()) !== String(grids.toSorted())) return undefined;
    if (grid.some((line, row) => line.some((token, col) => token === HOLE && isCovered(grids, row, col)))) return;
    return gridLines(grid.map((line) => line.map((token) => (token === HOLE ? '' : token))));
  },
};

export const texts = { sudoku: classic, jigsaw, killer, samurai };

const plainLink = gridLink(['sudoku'], numbers);

export const link: LinkCodec<SudokuClues> = {
  names: plainLink.names,
  read(reader) {
    const clues = plainLink.read(reader);
    const unreadable = cellsOf(clues.grid).find((token) => token === '?' || token === '0');
    if (!unreadable) return clues;
    throw new PuzzleError('unsupported', `This Sudoku has a given "${unreadable}", which is not one of its digits.`);
  },
  write: (clues) => (classic.write(clues) ? plainLink.write(clues) : undefined),
};
