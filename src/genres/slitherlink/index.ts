import { cellsOf, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { smallNumbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import type { Drawing } from '../../model/look.js';
import { t } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { labelAt } from '../shared/clues.js';
import { loopPen, singleLoop } from '../shared/loops.js';

const CLUES: Alphabet = { pattern: /^[0-4?]$/, expected: '0 to 4' };

const data = record({ grid: tokenGrid(CLUES) });

function sidesUsed(board: Board, cell: Position, clue: Token): Constraint {
  const sides = Number(clue);
  return count({
    role: 'clue',
    region: board.edgesAround(cell),
    min: sides,
    max: sides,
    about: cell,
    looks: [labelAt(board, cell, clue)],
    dims: true,
    wording() {
      const name = t`the ${sides} at ${board.name(cell)}`;
      return {
        name,
        demand:
          sides > 0 ? t`${name} needs exactly ${sides} of its sides on the loop.` : t`no side of a 0 is on the loop.`,
        broken: ({ kind }) =>
          kind === 'too-many' ? t`${name} has too many lines around it.` : t`${name} has too few lines around it.`,
      };
    },
  });
}

export const slitherlink: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.slitherlink,
  rules:
    'Join neighbouring dots to draw one closed loop that never branches or crosses itself. ' +
    'A number tells how many of the four sides of its cell are on the loop.',
  data,
  texts: { slitherlink: gridText(CLUES) },
  link: gridLink(smallNumbers),

  design({ grid }) {
    const board = new Board(grid.length, grid[0].length);
    board.setFloor(board.all('edgesH', 'edgesV'));
    const constraints: Constraint[] = [];
    const drawings: Drawing[] = [];
    cellsOf(grid).forEach((clue, cell) => {
      if (clue === '?') drawings.push({ region: [cell], looks: [labelAt(board, cell, clue)] });
      else if (clue) constraints.push(sidesUsed(board, cell, clue));
    });
    constraints.push(singleLoop(board, 'along'));
    const pens = [loopPen('along')];
    return { board, constraints, drawings, pens, grid: 'dots', blanksAreZero: true };
  },
};
