import { cellsOf, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink, renamed } from '../../codecs/link.js';
import { smallNumbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Point, Position } from '../../model/coord.js';
import type { PaintPen } from '../../model/pen.js';
import { counted, t } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { labelAt } from '../shared/clues.js';
import { quarterTurned } from '../shared/polygons.js';
import { whiteRectangles } from './angles.js';

const CLUES: Alphabet = { pattern: /^[0-4x]$/, expected: 'x for a black cell, 0 to 4 for one with a number' };

const data = record({ grid: tokenGrid(CLUES) });

const TOP_LEFT: readonly Point[] = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [-0.5, 0.5],
];
const NAMES = [t`a top left triangle`, t`a top right triangle`, t`a bottom right triangle`, t`a bottom left triangle`];

const TRIANGLES: PaintPen = {
  type: 'paint',
  marks: [
    ...NAMES.map((name, corner) => ({
      value: corner + 1,
      name,
      glyph: [quarterTurned(TOP_LEFT, corner)],
      character: '◤◥◢◣'[corner],
    })),
    { value: 0, name: t`white`, glyph: 'dot' },
  ],
  byCorner: true,
};

/** There are four kinds of triangle, so it is the cells without one that are counted. */
function numberedCell(board: Board, wall: Position, clue: Token): Constraint {
  const region = board.neighbours(wall).filter((cell) => board.isFloor(cell));
  const whites = region.length - Number(clue);
  return count({
    role: 'number',
    region,
    value: 0,
    min: whites,
    max: whites,
    about: wall,
    looks: [labelAt(board, wall, clue, 'on-wall')],
    dims: true,
    wording() {
      const name = t`the ${clue} at ${board.name(wall)}`;
      const quota = counted(Number(clue), t`triangle`, t`triangles`);
      return {
        name,
        demand:
          clue === '0' ? t`${name} can have no triangle beside it.` : t`${name} needs exactly ${quota} beside it.`,
        broken: ({ kind }) =>
          kind === 'too-many'
            ? t`${name} has too few triangles beside it.`
            : t`${name} has too many triangles beside it.`,
      };
    },
  });
}

export const shakashaka: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.shakashaka,
  rules:
    'Fill half of some white cells with a triangle, so that every white area that is left is a rectangle, upright or ' +
    'turned by 45°. A number tells how many of the cells that share a side with it hold a triangle.',
  data,
  texts: { shakashaka: gridText(CLUES) },
  link: gridLink(renamed(smallNumbers, { '?': 'x' })),

  design({ grid }) {
    const board = new Board(grid.length, grid[0].length);
    const tokens = cellsOf(grid);
    tokens.forEach((token, cell) => (token ? board.setMaterial(cell, 'wall') : board.setFloor([cell], 0, 4)));
    const numbers = tokens.flatMap((token, cell) => (/\d/.test(token) ? numberedCell(board, cell, token) : []));
    const constraints = [...numbers, ...whiteRectangles(board)];
    return { board, constraints, pens: [TRIANGLES], blanksAreZero: true };
  },
};
