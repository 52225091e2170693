import { cellsOf, toGrid, type TokenGrid } from '../../codecs/alphabet.js';
import { quote } from '../../codecs/fields.js';
import { range } from '../../model/board.js';
import { invalid } from '../../model/errors.js';
import { checkSize } from '../../model/limits.js';
import { WALL, cellsByLabel, type SlidingClues } from '../../moves/sliding/index.js';
import { isHollow, linesOf, type Line } from '../text-lines.js';

interface Layout {
  read(text: string): SlidingClues;
  write(clues: SlidingClues): string;
}

const RUSH_HOUR_SIDE = 6;

const filledLines = (text: string): Line[] => linesOf(text).filter((line) => !isHollow(line));

function checked(grid: TokenGrid, lines: readonly Line[]): TokenGrid {
  checkSize(grid.length, grid[0]?.length ?? 0);
  const odd = grid.findIndex((row) => row.length !== grid[0].length);
  if (odd < 0) return grid;
  throw invalid(`Line ${lines[odd].number} has ${grid[odd].length} cells; expected ${grid[0].length}.`);
}

/** `blanks` are the signs for an empty cell, and `walls` those for a wall. */
function letterGrid(text: string, blanks: string, walls: string): TokenGrid {
  const lines = filledLines(text);
  if (lines.length === 0) throw invalid('There are no pieces.');
  const grid = lines.map(({ text: row, number }) =>
    Array.from(row.replace(/[\s,;"]/g, ''), (sign) => {
      if (blanks.includes(sign)) return '';
      if (walls.includes(sign)) return WALL;
      if (/\w/.test(sign)) return sign;
      throw invalid(`Line ${number} has ${quote(sign)}; expected a letter for a piece, or . for an empty cell.`);
    }),
  );
  return grid.length === 1 ? grid : checked(grid, lines);
}

function goalOf(grid: TokenGrid, label: string, cells: readonly number[]): TokenGrid {
  return grid.map((line, row) => line.map((_, col) => (cells.includes(row * line.length + col) ? label : '')));
}

const lettersOf = (grid: TokenGrid, wall: string): string =>
  grid.map((row) => row.map((label) => (label === WALL ? wall : label || '.')).join('')).join('\n');

const rushhour: Layout = {
  read(text) {
    const written = letterGrid(text, 'o.-_', 'x#');
    const { length } = written[0];
    if (written.length === 1 && length !== RUSH_HOUR_SIDE ** 2) {
      throw invalid(`Rush Hour on one line has 36 characters, and this has ${length}.`);
    }
    const grid = written.length === 1 ? toGrid(written[0], RUSH_HOUR_SIDE) : written;
    const cols = grid[0].length;
    const car = cellsByLabel(grid).get('A');
    if (!car) throw invalid('There is no vehicle A, which is the one to bring to the right edge.');
    const rowEnd = car[0] - (car[0] % cols) + cols;
    if (car.some((cell) => cell >= rowEnd)) throw invalid('Vehicle A must lie in one row, to reach the right edge.');
    return { grid, goal: goalOf(grid, 'A', range(car.length, rowEnd - car.length)), freedom: 'lengthwise' };
  },
  write: ({ grid }) => lettersOf(grid, 'x'),
};

const klotski: Layout = {
  read(text) {
    const grid = letterGrid(text, '.-_', '#');
    const [rows, cols] = [grid.length, grid[0].length];
    const squareAt = (cell: number): number[] => [cell, cell + 1, cell + cols, cell + cols + 1];
    const squares = [...cellsByLabel(grid)].filter(([, cells]) => String(cells) === String(squareAt(cells[0])));
    if (squares.length !== 1) throw invalid(`Klotski needs one 2×2 piece, and this has ${squares.length}.`);
    if (cols % 2 === 1) throw invalid(`A board of ${cols} columns has no middle for the 2×2 piece to reach.`);
    return { grid, goal: goalOf(grid, squares[0][0], squareAt((rows - 2) * cols + cols / 2 - 1)), freedom: 'free' };
  },
  write: ({ grid }) => lettersOf(grid, WALL),
};

function numberGrid(lines: readonly Line[]): TokenGrid {
  const rows = lines.map(({ text, number }) =>
    (text.match(/[^\s,;"|]+/g) ?? []).map((word) => {
      if (/^(0+(\.0+)?|[-._])$/.test(word)) return '';
      if (/^\d{1,3}(\.0+)?$/.test(word)) return String(Number(word));
      throw invalid(`Line ${number} has ${quote(word)}; expected a tile's number, or 0 for the gap.`);
    }),
  );
  const side = Math.sqrt(rows[0].length);
  const grid = rows.length === 1 && Number.isInteger(side) && side > 1 ? toGrid(rows[0], side) : checked(rows, lines);
  const labels = cellsOf(grid);
  if (!labels.includes('')) throw invalid('There is no gap. Write 0 for it.');
  const twice = [...cellsByLabel(grid)].find(([, cells]) => cells.length > 1);
  if (twice) throw invalid(`Tile ${twice[0]} is there more than once.`);
  return grid;
}

function usualOrder(grid: TokenGrid): TokenGrid {
  const place = (label: string): number => (label ? Number(label) : Number.MAX_SAFE_INTEGER);
  const labels = cellsOf(grid).sort((a, b) => place(a) - place(b));
  return toGrid(labels, grid[0].length);
}

const fifteen: Layout = {
  read(text) {
    const lines = filledLines(text);
    if (lines.length === 0) throw invalid('There are no tiles.');
    const breaks = lines.flatMap(({ number }, index) =>
      index > 0 && number > lines[index - 1].number + 1 ? index : [],
    );
    if (breaks.length > 1)
      throw invalid(`Line ${lines[breaks[1]].number} is left over, after the tiles and their goal.`);
    const grid = numberGrid(lines.slice(0, breaks[0]));
    const goal = breaks.length > 0 ? numberGrid(lines.slice(breaks[0])) : usualOrder(grid);
    return { grid, goal, freedom: 'step' };
  },
  write({ grid, goal }) {
    const grids = String(goal) === String(usualOrder(grid)) ? [grid] : [grid, goal];
    return grids.map((rows) => rows.map((row) => row.map((label) => label || '0').join(' ')).join('\n')).join('\n\n');
  },
};

export const SLIDING_LAYOUTS: Readonly<Record<string, Layout>> = { rushhour, klotski, fifteen };
