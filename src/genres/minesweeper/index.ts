import { cellsOf, type Alphabet } from '../../codecs/alphabet.js';
import { integer, optional, record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { MAX_SIDE } from '../../model/limits.js';
import type { LabelLook } from '../../model/look.js';
import type { PaintPen } from '../../model/pen.js';
import { counted, say, t } from '../../model/phrase.js';
import type { Design } from '../../model/puzzle.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { boardFor, labelAt, plainClues } from '../shared/clues.js';
import { MINE } from '../shared/mine.js';
import { quota, type Noun } from '../shared/quota.js';
import { countsOf, differences, type Count } from './numbers.js';

const CLUES: Alphabet = { pattern: /^[0-8?]$/, expected: '0 to 8, or ?' };

const mineCount = optional(integer(0, MAX_SIDE ** 2));

const data = record({ mines: mineCount, grid: tokenGrid(CLUES) });

const PEN: PaintPen = {
  type: 'paint',
  marks: [
    { value: 1, name: t`a mine`, glyph: MINE },
    { value: 0, name: t`empty`, glyph: 'dot' },
  ],
};

const MINES: Noun = [t`mine`, t`mines`];

const RULES =
  'Place mines in some of the cells without a clue. A number tells how many of the eight cells around it hold a mine.';

const link = gridLink(numbers);

function minesAround(board: Board, { cell, amount, region, name }: Count): Constraint {
  return quota(name, amount, [t`mine around it`, t`mines around it`], {
    role: 'number',
    region,
    about: cell,
    looks: [labelAt(board, cell, String(amount))],
    dims: true,
  });
}

/** Above the board, the total follows the count of the mines placed so far. */
function minesInAll(board: Board, total: number): Constraint {
  const region = board.floor();
  const middle = board.cols / 2;
  const label = (text: string, anchor: 'start' | 'end', x: number): LabelLook => ({
    type: 'label',
    text,
    at: [x, -0.45],
    size: 0.5,
    anchor,
    bold: anchor === 'start',
  });
  return quota(t`the board`, total, MINES, {
    role: 'total',
    region,
    looks: [{ type: 'glyph', glyph: MINE, at: [middle - 1.4, -0.45] }, label(`/ ${total}`, 'start', middle + 0.15)],
    liveLooks: (values) => [label(String(region.filter((cell) => values[cell] === 1).length), 'end', middle)],
  });
}

export const minesweeper: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.minesweeper,
  rules: RULES,
  data,
  texts: {
    minesweeper: {
      read(reader) {
        const mines = mineCount.read(reader.extras[0], 'The number of mines, after the size on the first line,');
        const grid = reader.grid(CLUES);
        return mines === undefined ? { grid } : { mines, grid };
      },
      write: ({ mines, grid }) => [[grid.length, grid[0].length, ...(mines === undefined ? [] : [mines])], ...grid],
    },
  },
  link: { read: link.read, write: (clues) => (clues.mines === undefined ? link.write(clues) : undefined) },

  design({ mines, grid }) {
    const tokens = cellsOf(grid);
    const board = boardFor(grid, (cell) => !tokens[cell]);
    const counts = countsOf(board, tokens);
    const design: Design = {
      board,
      constraints: counts.map((count) => minesAround(board, count)),
      implied: () => differences(board, counts),
      drawings: plainClues(board, tokens, (clue) => clue === '?'),
      pens: [PEN],
      blanksAreZero: true,
    };
    if (mines !== undefined) {
      design.constraints = [...design.constraints, minesInAll(board, mines)];
      design.rules = `${RULES} The board has ${say(counted(mines, ...MINES))} in all.`;
    }
    return design;
  },
};
