import { cellsOf, type Alphabet } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import type { Drawing } from '../../model/look.js';
import { t } from '../../model/phrase.js';
import { consecutive } from '../../rules/digits/consecutive.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { labelAt, linesOf, type NamedRegion } from '../shared/clues.js';
import { givenDigits, house, latinSquare } from '../shared/houses.js';

const CLUES: Alphabet = {
  pattern: /^([1-9]\d?x?|x)$/,
  expected: 'a digit, x for a black cell, or both as in 6x',
  respell: (token) => token.replace(/^0x$/, 'x'),
};

const data = record({ grid: tokenGrid(CLUES) });

/** The runs of two or more white cells. */
function compartmentsOf(line: Region, isBlack: (cell: Position) => boolean): Region[] {
  const runs: Position[][] = [[]];
  for (const cell of line) {
    if (isBlack(cell)) runs.push([]);
    else runs[runs.length - 1].push(cell);
  }
  return runs.filter((run) => run.length > 1);
}

function straight(board: Board, region: Region, line: NamedRegion): Constraint {
  return consecutive({
    region,
    distinct: true,
    peers: line.region.filter((cell) => !region.includes(cell)),
    role: 'straight',
    wording() {
      const name = t`the compartment from ${board.name(region[0])} to ${board.name(region[region.length - 1])}`;
      return {
        name,
        demand: t`${name} must hold ${region.length} consecutive digits.`,
        // A repeat is worded as its line words it, and so is reported once.
        broken: ({ kind, value = 0 }) =>
          kind === 'repeat' ? t`${line.name} has more than one ${value}.` : t`the digits in ${name} are too far apart.`,
        because: { 'taken-by-run': t`that is needed by every straight that still fits ${name}` },
      };
    },
  });
}

/** A black cell's digit is a given like any other, drawn again so that it shows. */
function blackDigit(board: Board, cell: Position, digit: string): Drawing {
  const label = { ...labelAt(board, cell, digit, 'on-wall'), plane: 'top' } as const;
  return { region: [cell], looks: [{ type: 'fill', colour: 'wall' }, label] };
}

export const str8ts: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.str8ts,
  rules:
    'Fill the white cells with digits from 1 up to the size of the grid. No digit repeats in a row or column, ' +
    'counting those in black cells. Each compartment, a run of white cells across or down, ' +
    'holds consecutive digits in any order.',
  data,
  texts: { str8ts: gridText(CLUES) },

  design({ grid }) {
    const board = latinSquare('Str8ts', grid);
    const tokens = cellsOf(grid);
    const digits = grid.map((row) => row.map((token) => token.replace('x', '')));
    const isBlack = (cell: Position): boolean => tokens[cell].endsWith('x');
    const drawings: Drawing[] = [];
    cellsOf(digits).forEach((digit, cell) => {
      if (tokens[cell] === 'x') board.setMaterial(cell, 'wall');
      else if (isBlack(cell)) drawings.push(blackDigit(board, cell, digit));
    });
    const constraints = givenDigits(board, digits);
    for (const { region, name } of linesOf(board)) {
      const floor = region.filter((cell) => board.isFloor(cell));
      if (floor.length > 1) constraints.push(house({ region: floor, name }));
      constraints.push(...compartmentsOf(region, isBlack).map((run) => straight(board, run, { region: floor, name })));
    }
    return { board, constraints, drawings, pens: [{ type: 'digits' }] };
  },
};
