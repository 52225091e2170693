import { NUMBERS, cellsOf, type Alphabet } from '../../codecs/alphabet.js';
import { gridLink, type LinkCodec } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { NO_ROOM, roomLabels, roomRegions } from '../../codecs/rooms.js';
import { gridLines, gridText, type TextCodec } from '../../codecs/text.js';
import { range } from '../../model/board.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import { cellAt, nameOfCell, type Cell } from '../../codecs/cells.js';
import { tidy, type SudokuClues } from './data.js';
import { HOLE, boxRooms } from './layout.js';
import type { Clue } from './variants/variant.js';

const DIGITS: Alphabet = {
  pattern: /^[1-9]\d?$/,
  expected: 'a digit',
  respell: (token) => (token === '0' ? '' : token),
};

const jigsaw: TextCodec<SudokuClues> = {
  read: (reader) => tidy({ grid: reader.grid(DIGITS), rooms: reader.rooms() }),
  write: ({ grid, rooms, box }) => gridLines(grid, roomLabels(rooms ?? boxRooms(grid.length, box))),
};

const killer: TextCodec<SudokuClues> = {
  read(reader) {
    const sums = cellsOf(reader.grid(NUMBERS));
    const rooms = reader.rooms();
    const stray = cellsOf(rooms).findIndex((room, cell) => room === NO_ROOM && sums[cell]);
    if (stray >= 0) throw invalid(`The sum at ${nameOfCell(cellAt(stray, reader.cols))} is in no cage.`);
    const constraints = roomRegions(rooms).map((region): Clue => {
      const [total, ...others] = region.map((cell) => sums[cell]).filter(Number);
      const cells = region.map((cell) => cellAt(cell, reader.cols));
      if (others.length > 0) throw invalid(`The cage at ${nameOfCell(cells[0])} has more than one sum.`);
      return { type: 'cage', cells, ...(total && { value: Number(total) }) };
    });
    return tidy({ grid: rooms.map((row) => row.map(() => '')), constraints });
  },
  write({ grid, constraints = [] }) {
    const [sums, labels] = [grid, grid].map((rows) => rows.map((row) => row.map(() => '')));
    for (const [index, { type, cells = [], value }] of constraints.entries()) {
      if (type !== 'cage') return undefined;
      for (const [row, col] of cells) labels[row][col] = `${index + 1}`;
      sums[cells[0][0]][cells[0][1]] = `${value ?? ''}`;
    }
    return gridLines(sums, labels);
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
  write: ({ grid }) => gridLines(grid.map((line) => line.map((token) => (token === HOLE ? '' : token)))),
};

export const texts = { sudoku: gridText(DIGITS), jigsaw, killer, samurai };

/** The sizes at which puzz.link draws our usual boxes. It has no way to name others. */
const LINK_SIZES = [4, 6, 9, 16, 25];
const numberLink = gridLink(numbers);

export const link: LinkCodec<SudokuClues> = {
  read: numberLink.read,
  write(clues) {
    const { grid, grids, rooms } = clues;
    if (grids || rooms || LINK_SIZES.includes(grid.length)) return numberLink.write(clues);
    throw new PuzzleError('cannot-write', `puzz.link would draw other boxes on a Sudoku of ${grid.length} rows.`);
  },
};
