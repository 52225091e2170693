import { cellsOf, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import type { Look } from '../../model/look.js';
import { t, type Text } from '../../model/phrase.js';
import { options, positionsIn } from '../../rules/values/options.js';
import { table } from '../../rules/values/table.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { GOES_STRAIGHT, TURNS, loopBoard, loopDesign } from '../shared/loops.js';
import { armChoices } from './arms.js';

const CIRCLES: Alphabet = {
  pattern: /^[wb]([1-9]\d{0,2})?$/,
  expected: 'w for a white circle or b for a black one, with or without a number, such as w4',
};

const data = record({ grid: tokenGrid(CIRCLES) });

function circleName(board: Board, cell: Position, token: Token): Text {
  const what = token.slice(1) || t`circle`;
  return token[0] === 'w' ? t`the white ${what} at ${board.name(cell)}` : t`the black ${what} at ${board.name(cell)}`;
}

function shapeOn(board: Board, cell: Position, token: Token): Constraint {
  const isWhite = token[0] === 'w';
  // A line would cross the number out, so a numbered circle covers it.
  const plane = token.length > 1 ? 'top' : 'over';
  return table({
    role: 'circle',
    region: board.edgesAround(cell),
    allows: isWhite ? GOES_STRAIGHT : TURNS,
    about: cell,
    looks: [{ type: 'glyph', glyph: isWhite ? 'white-stone' : 'black-stone', at: board.centre(cell), plane }],
    wording() {
      const name = circleName(board, cell, token);
      return {
        name,
        demand: isWhite ? t`the loop must go straight through ${name}.` : t`the loop must turn on ${name}.`,
      };
    },
  });
}

function armsOf(board: Board, cell: Position, tokens: readonly Token[]): Constraint {
  const text = tokens[cell].slice(1);
  const choices = armChoices(board, cell, tokens);
  const colour = tokens[cell][0] === 'w' ? 'black' : 'white';
  const at = board.centre(cell);
  const label: Look = { type: 'label', text, at, size: 0.46, maxWidth: 0.54, bold: true, colour, plane: 'top' };
  return options({
    role: 'arms',
    region: positionsIn(choices),
    choices,
    about: cell,
    looks: [label],
    dims: true,
    wording() {
      const name = circleName(board, cell, tokens[cell]);
      return {
        name,
        demand: t`the two straight arms of ${name} must be ${text} long together.`,
        because: { 'options-agree': t`the arms of ${name} could not add up otherwise` },
      };
    },
  });
}

export const shingoki: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.shingoki,
  rules:
    'Draw one closed loop through the centres of cells that passes every circle and never branches or crosses itself. ' +
    'It goes straight through a white circle, and turns on a black one. A number tells how long the two straight ' +
    'arms that leave its circle are together, counted in steps up to the next turn.',
  data,
  texts: { shingoki: gridText(CIRCLES) },

  design({ grid }) {
    const board = loopBoard(grid);
    const tokens = cellsOf(grid);
    const constraints: Constraint[] = [];
    tokens.forEach((token, cell) => {
      if (token) constraints.push(shapeOn(board, cell, token));
      if (token.length > 1) constraints.push(armsOf(board, cell, tokens));
    });
    return loopDesign(board, 'across', constraints);
  },
};
