import type { Point, Position } from '../../model/coord.js';
import type { Drawing, Look } from '../../model/look.js';
import { UNDECIDED } from '../../model/marks.js';
import { labelAt } from '../shared/clues.js';
import { widthOf, type Equation } from './equation.js';
import type { SumSheet } from './sheet.js';

/** A letter gives way to its digit, and moves to the corner. */
function character({ board, key }: SumSheet, cell: Position, sign: string): Drawing {
  const source = key.get(sign);
  const plain = [labelAt(board, cell, sign)];
  if (source === undefined) return { region: [], looks: plain };
  const withDigit = (digit: number): Look[] => [
    { type: 'corner-label', text: sign, cell },
    { ...labelAt(board, cell, String(digit), 'entry'), bold: false },
  ];
  return {
    region: [cell, source],
    liveLooks: (values) => (values[source] === UNDECIDED ? plain : withDigit(values[source])),
  };
}

function carries(sheet: SumSheet): Drawing {
  const { board } = sheet;
  const cells = sheet.columns.flatMap(({ carryOut }) => carryOut ?? []);
  return {
    region: board.floor('cells'),
    looks: cells.map((cell) => ({
      type: 'dot',
      at: board.centre(cell),
      width: 0.76,
      outline: 'grid',
      outlineWidth: 0.02,
    })),
    liveLooks(values) {
      const filled = sheet.withCarries(values);
      const automatic = cells.filter((cell) => filled[cell] !== values[cell]);
      return automatic.map((cell) => ({ ...labelAt(board, cell, String(filled[cell]), 'muted'), size: 0.45 }));
    },
  };
}

export function drawingsOf(sheet: SumSheet, { words, operator }: Equation): Drawing[] {
  const { board } = sheet;
  const left = board.cols - widthOf(words) - 1;
  const rule = [left + 0.1, board.cols - 0.1].map((x): Point => [x, words.length]);
  const sign = labelAt(board, board.cell(words.length - 1, left), operator === '+' ? '+' : '−');
  return [
    { region: [], looks: [sign, { type: 'line', points: rule, colour: 'ink', width: 0.05 }] },
    ...[...sheet.written].map(([cell, sign]) => character(sheet, cell, sign)),
    ...[...sheet.key].map(([text, cell]): Drawing => ({
      region: [cell],
      looks: [
        { type: 'border', thin: true },
        { type: 'corner-label', text, cell },
      ],
    })),
    carries(sheet),
  ];
}
