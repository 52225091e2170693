import { cellsOf, toGrid, type Token, type TokenGrid } from '../../codecs/alphabet.js';
import type { Cell } from '../../codecs/cells.js';
import type { LinkCodec } from '../../codecs/link.js';
import { withGaps } from '../../codecs/packings.js';
import type { Board } from '../../model/board.js';
import { cellName, type Position } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';

/** A dot, in half cells from the middle of the first cell. */
export interface Dot {
  y: number;
  x: number;
  isBlack: boolean;
}

/** The cell whose token holds a dot: the first of those that it touches. */
export const cellOf = ({ y, x }: Dot): Cell => [y >> 1, x >> 1];

export const tokenOf = ({ y, x, isBlack }: Dot): Token => `${2 * (y & 1) + (x & 1)}${isBlack ? 'b' : ''}`;

/** The one, two or four cells that a dot touches. */
export function cellsUnder(board: Board, { y, x }: Pick<Dot, 'y' | 'x'>): Position[] {
  return board.block(y >> 1, x >> 1, 1 + (y & 1), 1 + (x & 1));
}

export function dotsIn(grid: TokenGrid): Dot[] {
  const [rows, cols] = [grid.length, grid[0].length];
  return cellsOf(grid).flatMap((token, cell) => {
    if (!token) return [];
    const [row, col, place] = [Math.floor(cell / cols), cell % cols, parseInt(token)];
    const [y, x] = [2 * row + (place >> 1), 2 * col + (place & 1)];
    if (y > 2 * rows - 2 || x > 2 * cols - 2) throw invalid(`The dot of ${cellName(row, col)} lies on the rim.`);
    return { y, x, isBlack: token.endsWith('b') };
  });
}

export function gridWith(rows: number, cols: number, dots: readonly Dot[]): TokenGrid {
  const grid = toGrid(new Array<Token>(rows * cols).fill(''), cols);
  for (const dot of dots) {
    const [row, col] = cellOf(dot);
    if (grid[row][col]) throw invalid(`Two dots touch ${cellName(row, col)}.`);
    grid[row][col] = tokenOf(dot);
  }
  return grid;
}

const MOST_SKIPPED = 7;

/** A dot's character tells its colour, and covers up to seven empty places after it. */
const places = withGaps({
  firstGap: 'g',
  read(first, reader) {
    const code = parseInt(first, 16);
    if (Number.isNaN(code)) throw reader.unexpected(first);
    return [code & 1 ? 'b' : 'w', ...new Array<Token>(code >> 1).fill('')];
  },
  write(tokens, index) {
    let skipped = 0;
    while (skipped < MOST_SKIPPED && !tokens[index + skipped + 1]) skipped++;
    return [(2 * skipped + (tokens[index] === 'b' ? 1 : 0)).toString(16), 1 + skipped];
  },
});

export const dotLink: LinkCodec<{ grid: TokenGrid }> = {
  read(reader) {
    const { rows, cols } = reader;
    const width = 2 * cols - 1;
    const dots = places
      .read(reader, (2 * rows - 1) * width)
      .flatMap((token, index) =>
        token ? { y: Math.floor(index / width), x: index % width, isBlack: token === 'b' } : [],
      );
    return { grid: gridWith(rows, cols, dots) };
  },
  write({ grid }) {
    const [rows, cols] = [grid.length, grid[0].length];
    const width = 2 * cols - 1;
    const tokens = new Array<Token>((2 * rows - 1) * width).fill('');
    for (const { y, x, isBlack } of dotsIn(grid)) tokens[y * width + x] = isBlack ? 'b' : 'w';
    return { rows, cols, body: places.write(tokens) ?? '' };
  },
};
