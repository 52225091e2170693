import type { Token } from '../../codecs/alphabet.js';
import { range, type Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import { checkLimit } from '../../model/limits.js';

const MOST_CELLS = 4_000_000;

/** Rows around a clue, and the columns in which those rows hold no other clue. */
interface Clearing {
  top: number;
  height: number;
  firstCol: number;
  lastCol: number;
}

/** A clearing for each top and bottom row that a rectangle around the clue can have. */
function* clearingsAround(board: Board, tokens: readonly Token[], clue: Position): Generator<Clearing> {
  const { row, col } = board.coord(clue);
  const tallest = Number(tokens[clue]) || board.rows;
  const isFree = (y: number, x: number): boolean =>
    board.contains(y, x) && (board.cell(y, x) === clue || !tokens[board.cell(y, x)]);
  for (let top = row; isFree(top, col); top--) {
    let [firstCol, lastCol] = [0, board.cols - 1];
    for (let bottom = top; isFree(bottom, col) && bottom - top < tallest; bottom++) {
      let [from, to] = [col, col];
      while (from > firstCol && isFree(bottom, from - 1)) from--;
      while (to < lastCol && isFree(bottom, to + 1)) to++;
      [firstCol, lastCol] = [from, to];
      if (bottom >= row) yield { top, height: bottom - top + 1, firstCol, lastCol };
    }
  }
}

function widthsFor(clue: Token, { height, firstCol, lastCol }: Clearing): number[] {
  if (clue === '?') return range(lastCol - firstCol + 1, 1);
  return Number(clue) % height === 0 ? [Number(clue) / height] : [];
}

/** For each clue, the rectangles of its size that hold no other clue. */
export function rectanglesByClue(board: Board, tokens: readonly Token[]): Map<Position, Region[]> {
  let listed = 0;

  function around(clue: Position): Region[] {
    const { col } = board.coord(clue);
    const rectangles: Region[] = [];
    for (const clearing of clearingsAround(board, tokens, clue)) {
      const { top, height, firstCol, lastCol } = clearing;
      for (const width of widthsFor(tokens[clue], clearing)) {
        const lastLeft = Math.min(col, lastCol - width + 1);
        for (let left = Math.max(firstCol, col - width + 1); left <= lastLeft; left++) {
          listed += height * width;
          checkLimit(listed, MOST_CELLS, 'cells in all the rectangles that its clues allow');
          rectangles.push(board.block(top, left, height, width));
        }
      }
    }
    return rectangles;
  }

  return new Map(tokens.flatMap((token, cell) => (token ? [[cell, around(cell)]] : [])));
}

/** The smallest rectangle around some cells. */
export function rectangleOver(board: Board, cells: Region): Region {
  const coords = cells.map((cell) => board.coord(cell));
  const [rows, cols] = [coords.map(({ row }) => row), coords.map(({ col }) => col)];
  const [top, left] = [Math.min(...rows), Math.min(...cols)];
  return board.block(top, left, Math.max(...rows) - top + 1, Math.max(...cols) - left + 1);
}
