import type { Token } from '../../codecs/alphabet.js';
import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import { checkLimit } from '../../model/limits.js';

const MOST_CELLS = 4_000_000;

/** For each clue, the rectangles of its size that hold no other clue. */
export function rectanglesByClue(board: Board, tokens: readonly Token[]): Map<Position, Region[]> {
  let listed = 0;

  function around(clue: Position): Region[] {
    const { row, col } = board.coord(clue);
    const area = Number(tokens[clue]);
    const isFree = (y: number, x: number): boolean =>
      board.contains(y, x) && (board.cell(y, x) === clue || !tokens[board.cell(y, x)]);
    const rectangles: Region[] = [];
    for (let top = row; isFree(top, col); top--) {
      let [leftmost, rightmost] = [0, board.cols - 1];
      for (let bottom = top; isFree(bottom, col) && !(bottom - top >= area); bottom++) {
        let [from, to] = [col, col];
        while (from > leftmost && isFree(bottom, from - 1)) from--;
        while (to < rightmost && isFree(bottom, to + 1)) to++;
        [leftmost, rightmost] = [from, to];
        const height = bottom - top + 1;
        if (bottom < row || area % height > 0) continue;
        for (let width = area / height || 1; width <= (area / height || to - from + 1); width++) {
          for (let left = Math.max(from, col - width + 1); left <= col && left + width - 1 <= to; left++) {
            checkLimit((listed += height * width), MOST_CELLS, 'cells in all the rectangles that its clues allow');
            rectangles.push(board.block(top, left, height, width));
          }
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
