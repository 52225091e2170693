import { cellsOf, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink, renamed } from '../../codecs/link.js';
import { smallNumbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import type { PaintPen } from '../../model/pen.js';
import { t } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { boardFor, labelAt, linesOf, type NamedRegion } from '../shared/clues.js';
import { quota } from '../shared/quota.js';
import { lightFor } from './light.js';

const CLUES: Alphabet = { pattern: /^[0-4x_]$/, expected: 'x for a wall, 0 to 4 for a numbered wall, _ for a hole' };

const data = record({ grid: tokenGrid(CLUES) });

const BULBS: PaintPen = {
  type: 'paint',
  marks: [
    { value: 1, name: t`a bulb`, glyph: 'bulb' },
    { value: 0, name: t`empty`, glyph: 'dot' },
  ],
};

/** The stretches of floor between walls, along which light travels. */
function corridors(board: Board): NamedRegion[] {
  const found: NamedRegion[] = [];
  for (const { region: line, name } of linesOf(board)) {
    const cells = line.filter((cell) => board.material(cell) !== 'hole');
    for (let start = 0, end = 0; end <= cells.length; end++) {
      if (end < cells.length && board.isFloor(cells[end])) continue;
      if (end > start) found.push({ region: cells.slice(start, end), name });
      start = end + 1;
    }
  }
  return found;
}

function noTwoBulbs({ region, name }: NamedRegion): Constraint {
  return count({
    role: 'corridor',
    region,
    max: 1,
    wording: () => ({
      name: t`this stretch of ${name}`,
      demand: t`bulbs in ${name} may not shine on each other.`,
      broken: () => t`two bulbs shine on each other in ${name}.`,
    }),
  });
}

function numberedWall(board: Board, wall: Position, clue: Token): Constraint {
  return quota(t`the ${clue} at ${board.name(wall)}`, Number(clue), [t`bulb beside it`, t`bulbs beside it`], {
    role: 'wall',
    region: board.neighbours(wall).filter((cell) => board.isFloor(cell)),
    about: wall,
    looks: [labelAt(board, wall, clue, 'on-wall')],
    dims: true,
  });
}

export const akari: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.akari,
  rules:
    'Place bulbs so that every open cell is lit. A bulb shines along its row and column until a wall stops it. ' +
    'No bulb may shine on another. A number tells how many bulbs touch the sides of its wall.',
  data,
  texts: { akari: gridText(CLUES) },
  link: gridLink(renamed(smallNumbers, { '?': 'x' })),

  design({ grid }) {
    const board = boardFor(grid);
    const tokens = cellsOf(grid);
    tokens.forEach((token, cell) => token && board.setMaterial(cell, token === '_' ? 'hole' : 'wall'));

    const constraints = tokens.flatMap((token, cell) => (/\d/.test(token) ? numberedWall(board, cell, token) : []));
    const stretches = corridors(board);
    const light = lightFor(
      board,
      stretches.map(({ region }) => region),
    );
    stretches.forEach((stretch, index) => {
      if (stretch.region.length > 1) constraints.push(noTwoBulbs(stretch));
      constraints.push(...light[index]);
    });
    return { board, constraints, pens: [BULBS], blanksAreZero: true };
  },
};
