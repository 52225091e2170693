import { type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, roomGrid, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { roomRegions } from '../../codecs/rooms.js';
import type { Board } from '../../model/board.js';
import type { Constraint, Statement } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import type { Drawing } from '../../model/look.js';
import { t, type Text } from '../../model/phrase.js';
import { arithmetic, type Operator } from '../../rules/sums/arithmetic.js';
import { impliedSums } from '../../rules/sums/implied-sums.js';
import { sum } from '../../rules/sums/sum.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { linesOf } from '../shared/clues.js';
import { house, latinSquare } from '../shared/houses.js';
import { roomClues, roomsText } from '../shared/rooms.js';

const CLUES: Alphabet = {
  pattern: /^([1-9]\d{0,11}[-+*/]?|0-)$/,
  expected: 'a number followed by +, -, * or /, or a bare number',
  respell: (token) => token.replace(/[x×]$/, '*').replace(/[:÷]$/, '/').replace(/[−–]$/, '-'),
};

const data = record({ grid: tokenGrid(CLUES), rooms: roomGrid });

const OPERATIONS: Record<Operator, { sign: string; outcome: Text }> = {
  '+': { sign: '+', outcome: t`a sum` },
  '-': { sign: '−', outcome: t`a difference` },
  '*': { sign: '×', outcome: t`a product` },
  '/': { sign: '÷', outcome: t`a quotient` },
};

function cage(board: Board, region: Region, clue: Token): Constraint {
  const result = parseInt(clue);
  const operator = /\D/.exec(clue)?.[0] as Operator | undefined;
  const label = `${result}${operator ? OPERATIONS[operator].sign : ''}`;
  const statement: Statement = {
    region,
    looks: [{ type: 'corner-label', text: label, cell: region[0] }],
    dims: true,
    wording() {
      const name = t`the ${label} cage at ${board.name(region[0])}`;
      const outcome = operator ? OPERATIONS[operator].outcome : t`a result`;
      return {
        name,
        demand: region.length > 1 ? t`${name} needs ${outcome} of ${result}.` : t`${name} must hold ${result}.`,
      };
    },
  };
  const { cols } = board;
  const sees = (a: Position, b: Position): boolean => a % cols === b % cols || a - (a % cols) === b - (b % cols);
  if (operator === '+' || region.length === 1) return sum({ ...statement, total: result, sees });
  const possible = region.length > 2 ? (['+', '*'] as const) : (['+', '-', '*', '/'] as const);
  const operators = operator ? [operator] : possible;
  return arithmetic({ ...statement, operators, result, sees });
}

export const kenken: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.kenken,
  rules:
    'Fill the grid with the digits from 1 up to its size, so that none repeats in a row or column. ' +
    'The digits of a cage give its number by the operation shown, starting from the largest; they may repeat within it. ' +
    'Where no operation is shown it may be any, but − and ÷ only for two cells.',
  data,
  texts: { kenken: roomsText(CLUES) },

  design(clues) {
    const board = latinSquare('KenKen', clues.grid);
    const regions = roomRegions(clues.rooms);
    const cages = roomClues(clues).flatMap((clue, room) => (clue ? cage(board, regions[room], clue) : []));
    const constraints = [...linesOf(board).map((line) => house(line)), ...cages];
    const drawings = regions.map((region): Drawing => ({ region, looks: [{ type: 'border' }] }));
    return { board, constraints, drawings, implied: () => impliedSums(board, constraints), pens: [{ type: 'digits' }] };
  },
};
