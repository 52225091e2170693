import { cellsOf, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { DIRECTIONS, type Position } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import type { Look } from '../../model/look.js';
import { say, t } from '../../model/phrase.js';
import { ray } from '../../rules/counting/ray.js';
import { ANY, forbidden } from '../../rules/values/forbidden.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { SIZES, boardFor, labelAt } from '../shared/clues.js';
import { SHADED, UNSHADED, allConnected, noBlocks, shadingDesign } from '../shared/shading.js';

const data = record({ grid: tokenGrid(SIZES) });

function cape(board: Board, cell: Position, clue: Token): Constraint {
  if (Number(clue) < 2) {
    throw invalid(`The cape at ${say(board.name(cell))} must see 2 cells or more, not ${clue}.`);
  }
  const sight = Number(clue) || undefined;
  const arms = DIRECTIONS.map((step) => board.ray(cell, step).slice(0, sight ?? 1)).filter((arm) => arm.length > 0);
  const circle: Look = { type: 'dot', at: board.centre(cell), width: 0.8, outline: 'ink' };
  return ray({
    role: 'cape',
    region: arms.flat(),
    about: cell,
    arms,
    value: UNSHADED,
    length: sight && sight - 1,
    looks: sight ? [circle, { ...labelAt(board, cell, clue), size: 0.5 }] : [circle],
    dims: true,
    wording() {
      const name = t`the cape at ${board.name(cell)}`;
      const oneWay = t`${name} needs exactly one unshaded neighbour`;
      const sees = t`${name} must see exactly ${clue} cells, itself included`;
      return {
        name,
        demand: sight ? t`${oneWay}, and sees ${clue} cells that way.` : t`${oneWay}.`,
        broken: ({ kind }) => t`${kind === 'length' ? sees : oneWay}.`,
        because: { 'count-reached': oneWay, 'count-needs-all': oneWay, 'ray-length': sees },
        explain({ argument, at, value }) {
          const isWayBarred = value !== UNSHADED && at.every((one) => board.neighbours(cell).includes(one));
          return argument === 'ray-length' && isWayBarred
            ? t`${name} cannot see exactly ${clue} cells that way`
            : undefined;
        },
        impasse: sight
          ? t`${name} cannot have just one unshaded neighbour and see exactly ${clue} cells`
          : t`${name} cannot have exactly one unshaded neighbour`,
      };
    },
  });
}

function noCape(board: Board, cell: Position): Constraint {
  const around = board.neighbours(cell);
  return forbidden({
    role: 'no-cape',
    region: [cell, ...around],
    patterns: around.map((exit) => [UNSHADED, ...around.map((next) => (next === exit ? ANY : SHADED))]),
    wording: () => ({
      name: board.name(cell),
      demand: t`${board.name(cell)} has no circle, so it may not be a dead end.`,
    }),
  });
}

export const nurimisaki: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.nurimisaki,
  rules:
    'Shade cells so that all unshaded cells are connected, and no 2×2 block is all shaded or all unshaded. ' +
    'The circles mark all the capes: unshaded cells with exactly one unshaded neighbour. ' +
    'A number tells how many cells its cape sees in a straight line, itself included.',
  data,
  texts: { nurimisaki: gridText(SIZES) },
  link: gridLink(numbers),

  design({ grid }) {
    const tokens = cellsOf(grid);
    const board = boardFor(grid, (cell) => !tokens[cell]);
    return shadingDesign(board, [
      ...tokens.map((token, cell) => (token ? cape(board, cell, token) : noCape(board, cell))),
      ...noBlocks(board, SHADED),
      ...noBlocks(board, UNSHADED),
      allConnected(board, UNSHADED),
    ]);
  },
};
