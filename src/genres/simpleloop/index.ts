import { cellsOf, type Alphabet } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { bundled } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { t } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { loopBoard, loopDesign } from '../shared/loops.js';
import { sameTotals } from '../shared/totals.js';

const BLOCKS: Alphabet = { pattern: /^x$/, expected: 'x for a black cell' };

const data = record({ grid: tokenGrid(BLOCKS) });

function passedThrough(board: Board, cell: Position): Constraint {
  return count({
    role: 'cell',
    region: board.edgesAround(cell).filter((edge) => board.isFloor(edge)),
    min: 2,
    about: cell,
    wording: () => ({
      name: board.name(cell),
      demand: t`the loop must pass through ${board.name(cell)}.`,
      because: { 'count-needs-all': t`the loop must pass through ${board.name(cell)}, which has only two ways left` },
    }),
  });
}

/** A loop alternates between the colours of a chessboard. */
function evenColours(board: Board, open: Region): Constraint[] {
  const dark = open.filter((cell) => (board.coord(cell).row + board.coord(cell).col) % 2).length;
  const demand = t`coloured like a chessboard, the white cells must be half light and half dark.`;
  return sameTotals([dark, open.length - dark], demand);
}

export const simpleloop: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.simpleloop,
  rules:
    'Draw one closed loop through the centres of all white cells. ' +
    'It never branches or crosses itself, and never enters a black cell.',
  data,
  texts: { simpleloop: gridText(BLOCKS) },
  link: gridLink(bundled(['', 'x'], 5)),

  design({ grid }) {
    const tokens = cellsOf(grid);
    const board = loopBoard(grid, (cell) => !tokens[cell]);
    tokens.forEach((token, cell) => token && board.setMaterial(cell, 'wall'));
    const open = board.all('cells').filter((cell) => !tokens[cell]);
    const constraints = open.map((cell) => passedThrough(board, cell));
    const implied = (): Constraint[] => evenColours(board, open);
    return { ...loopDesign(board, 'across', constraints), implied };
  },
};
