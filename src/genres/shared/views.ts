// Clues outside the board that look along a row or a column.
import { cellsOf, toGrid, type Token, type TokenGrid } from '../../codecs/alphabet.js';
import type { Link, LinkReader } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import type { Board } from '../../model/board.js';
import type { Point } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import type { Drawing } from '../../model/look.js';
import { t, type Text } from '../../model/phrase.js';
import type { Side } from './adoption.js';
import { columnsOf, rowsOf, type NamedRegion } from './clues.js';

export const SIDES = ['top', 'bottom', 'left', 'right'] as const;

export type Sides = Record<Side, Token[]>;

type SidedGrid = Sides & { grid: TokenGrid };

export interface View extends Drawing {
  token: Token;
  name: Text;
}

const PLACES = { top: t`above`, bottom: t`below`, left: t`left of`, right: t`right of` };

const isVertical = (side: Side): boolean => side === 'top' || side === 'bottom';
const isFar = (side: Side): boolean => side === 'bottom' || side === 'right';

/** The lines that end at a side, each from there inwards. */
export function linesFrom(board: Board, side: Side): NamedRegion[] {
  const lines = isVertical(side) ? columnsOf(board) : rowsOf(board);
  return isFar(side) ? lines.map(({ region, name }) => ({ region: region.toReversed(), name })) : lines;
}

/** A view for each clue. `expected` says what `fits`. */
export function viewsOf(board: Board, sides: Sides, expected: string, fits: (token: Token) => boolean): View[] {
  return SIDES.flatMap((side) => {
    const [lines, tokens] = [linesFrom(board, side), sides[side]];
    if (tokens.length !== lines.length || !tokens.every(fits)) {
      throw invalid(`The ${side} side needs ${lines.length} entries, each ${expected} or . for none.`);
    }
    return lines.flatMap(({ region, name }, index): View[] => {
      const token = tokens[index];
      const text = token.toUpperCase();
      const offset = isFar(side) ? region.length + 0.5 : -0.5;
      const at: Point = isVertical(side) ? [index + 0.5, offset] : [offset, index + 0.5];
      if (!token) return [];
      return [{ token, name: t`the ${text} ${PLACES[side]} ${name}`, region, looks: [{ type: 'label', text, at }] }];
    });
  });
}

/** The numbers around the board, and then any in its cells. */
export function readSidedLink(reader: LinkReader): SidedGrid {
  const { rows, cols } = reader;
  const outside = numbers.read(reader, 2 * (rows + cols));
  const [top, bottom, left, right] = [cols, cols, rows, rows].map((length) => outside.splice(0, length));
  const givens = reader.isAtEnd ? Array<Token>(rows * cols).fill('') : numbers.read(reader, rows * cols);
  return { top, bottom, left, right, grid: toGrid(givens, cols) };
}

export function writeSidedLink(clues: SidedGrid): Link {
  const givens = cellsOf(clues.grid);
  const lists = [SIDES.flatMap((side) => clues[side]), givens.some(Boolean) ? givens : []];
  return { rows: clues.grid.length, cols: clues.grid[0].length, body: lists.map(numbers.write).join('') };
}
