import { record, type ValueOf } from '../../codecs/fields.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { listOf, t, type Text } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { distinct } from '../../rules/digits/distinct.js';
import { sum } from '../../rules/sums/sum.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { equation, readLines, writeEquation } from './equation.js';
import { drawingsOf } from './looks.js';
import { SumSheet, type Column } from './sheet.js';

const data = record({ equation });

const PLACES = [t`the units`, t`the tens`, t`the hundreds`, t`the thousands`, t`the ten thousands`];

const placeName = (place: number): Text => PLACES[place] ?? t`column ${place + 1} from the right`;

function columnSum({ key }: SumSheet, { added, result, carryIn, carryOut }: Column, place: number): Constraint {
  const weights = new Map<Position, number>();
  let total = 0;
  const add = (sign: string, weight: number): void => {
    const cell = key.get(sign);
    if (cell === undefined) total -= weight * Number(sign);
    else weights.set(cell, (weights.get(cell) ?? 0) + weight);
  };
  for (const sign of added) add(sign, 1);
  add(result ?? '0', -1);
  if (carryIn !== undefined) weights.set(carryIn, 1);
  if (carryOut !== undefined) weights.set(carryOut, -10);
  return sum({
    region: [...weights.keys()],
    weights: [...weights.values()],
    total,
    role: 'column',
    wording() {
      const terms = carryIn === undefined ? added : [...added, t`the carry`];
      const left = terms.reduce<Text>((all, term, index) => (index ? t`${all} + ${term}` : term), '0');
      const name = placeName(place);
      const outcome = carryOut === undefined ? t`be ${result ?? 0}` : t`end in ${result ?? 0}, and carry its tens`;
      return { name, demand: t`in ${name}, ${left} must ${outcome}.` };
    },
  });
}

function differentDigits(region: Region, nameOf: (cell: Position) => Text): Constraint {
  return distinct({
    region,
    wording: () => ({
      name: t`the key`,
      demand: t`different letters stand for different digits.`,
      broken: ({ at, value = 0 }) => t`${listOf(at.map(nameOf))} cannot share the digit ${value}.`,
    }),
  });
}

function noLeadingZero(letter: string, cell: Position): Constraint {
  return count({
    region: [cell],
    value: 0,
    max: 0,
    role: 'lead',
    wording: () => ({
      name: t`the leading ${letter}`,
      demand: t`${letter} starts a number, and no number starts with 0.`,
    }),
  });
}

export const cryptarithm: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.cryptarithm,
  rules:
    'Give each letter a different digit, so that the arithmetic is right. No number of two or more digits starts with 0. ' +
    'The circles are for carries, which you need not fill in.',
  data,
  texts: {
    cryptarithm: {
      readLines: (lines) => ({ equation: readLines(lines) }),
      write: (clues) => [[writeEquation(clues.equation)]],
    },
  },

  design({ equation }) {
    const sheet = new SumSheet(equation);
    const { board, key, columns, echoes } = sheet;
    const names = new Map<Position | undefined, Text>([
      ...[...key].map(([letter, cell]) => [cell, letter] as const),
      ...columns.map(({ carryIn }, place) => [carryIn, t`the carry into ${placeName(place)}`] as const),
    ]);

    const nameOf = (position: Position): Text => names.get(echoes.get(position) ?? position) ?? board.name(position);
    const leads = [...key].filter(([letter]) => equation.words.some((word) => word.length > 1 && word[0] === letter));

    return {
      board,
      constraints: [
        differentDigits([...key.values()], nameOf),
        ...leads.map((lead) => noLeadingZero(...lead)),
        ...columns.map((column, place) => columnSum(sheet, column, place)),
      ],
      drawings: drawingsOf(sheet, equation),
      grid: 'none',
      pens: [{ type: 'digits', echoes }],
      autoMarks: (values) => sheet.withCarries(values),
      nameOf,
    };
  },
};
