import { positionsOf } from '../../codecs/cells.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Point, Position } from '../../model/coord.js';
import type { Look } from '../../model/look.js';
import { t } from '../../model/phrase.js';
import { increasing } from '../../rules/digits/increasing.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { linesOf } from '../shared/clues.js';
import { givenDigits, house, latinSquare } from '../shared/houses.js';
import { onePerEdge, signList, type Sign } from './signs.js';
import { text } from './text.js';

const data = record({ grid: tokenGrid({ pattern: /^[1-9]\d?$/, expected: 'a digit' }), signs: signList });

/** On a patch of paper, so that the grid line does not strike it through. */
function chevron(board: Board, greater: Position, smaller: Position): Look[] {
  const [[fromX, fromY], [toX, toY]] = [board.centre(greater), board.centre(smaller)];
  const [right, down] = [toX - fromX, toY - fromY];
  const point = (along: number, aside: number): Point => [
    fromX + right * (0.5 + along) + down * aside,
    fromY + down * (0.5 + along) + right * aside,
  ];
  return [
    { type: 'line', points: [point(0, 0.17), point(0, -0.17)], colour: 'paper', width: 0.08 },
    { type: 'line', points: [point(-0.09, 0.14), point(0.09, 0), point(-0.09, -0.14)], colour: 'ink', width: 0.055 },
  ];
}

function inequality(board: Board, sign: Sign): Constraint {
  const [greater, smaller] = positionsOf(board, sign, 'A sign');
  return increasing({
    region: [smaller, greater],
    strict: true,
    role: 'sign',
    looks: chevron(board, greater, smaller),
    wording: () => ({
      name: t`the sign between ${board.name(greater)} and ${board.name(smaller)}`,
      demand: t`${board.name(greater)} must be greater than ${board.name(smaller)}.`,
    }),
  });
}

export const futoshiki: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.futoshiki,
  rules:
    'Fill the grid with the digits from 1 up to its size, so that none repeats in a row or column. ' +
    'A sign between two cells points at the smaller digit.',
  data,
  texts: { futoshiki: text },

  design({ grid, signs }) {
    const board = latinSquare('Futoshiki', grid);
    const constraints = [
      ...givenDigits(board, grid),
      ...linesOf(board).map((line) => house(line)),
      ...onePerEdge(signs).map((sign) => inequality(board, sign)),
    ];
    return { board, constraints, pens: [{ type: 'digits' }] };
  },
};
