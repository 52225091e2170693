import { cellsOf, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { smallNumbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { t } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { labelAt, plainClues } from '../shared/clues.js';
import { loopDesign } from '../shared/loops.js';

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
    const tokens = cellsOf(grid);
    const constraints = tokens.flatMap((clue, cell) => (/\d/.test(clue) ? sidesUsed(board, cell, clue) : []));
    const drawings = plainClues(board, tokens, (clue) => clue === '?');
    return { ...loopDesign(board, 'along', constraints), drawings };
  },
};
