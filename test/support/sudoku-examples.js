import { FOUR, SIX, arrow, cellsOf, circle, fpuzzlesLink, line, makerLink, padLink, text } from './sudoku-links.js';

const trigger = { trigger: { type: 'cellvalue', cell: 'r1c1' }, effect: { type: 'foglight', cells: 'r2c1-r4c4' } };

const MANY_KINDS = {
  rules: `Digits increase along a thermometer. An arrow adds up to its circle. Purple lines are renban lines. Cages show
    their sums. White dots join consecutive digits. A clue outside gives the sum of its diagonal. Sandwich rules apply.
    Digits in a circle appear around it. A grey cell is greater than its neighbours. All Xs are given.`,
  lines: [line('r1c1 r1c3'), line('r1c4 r1c6', '#f067f0')],
  arrows: [arrow('r2c5.6 r2c4'), arrow('r0.2c4.2 r0.45c4.45')],
  underlays: [circle('r1c1', 0.8, '#cfcfcf'), circle('r2c3', 1, '#cfcfcf', { rounded: false })],
  overlays: [
    circle('r2c6', 0.8),
    circle('r3c1.5', 0.3),
    circle('r5.5c1.5', 0.7, '#ffffff', { text: '3 4' }),
    text('r0c4', 8),
    text('r1c0', 14),
  ],
  cages: [{ cells: cellsOf('r6c5 r6c6'), value: 3 }],
};

/** Links that use most of what the readers do, by name. */
export const EXAMPLE_LINKS = {
  'SudokuPad drawings of many kinds': padLink(SIX, MANY_KINDS),
  'the same drawings without an answer': padLink(SIX, {
    ...MANY_KINDS,
    givens: '. . ..1564 564231 .12645',
    hasAnswer: false,
  }),
  'SudokuPad letters and an image': padLink('123a 3a12 21a3 a321', { metadata: { bgimage: 'a.png' } }),
  'SudokuPad fog with a trigger': padLink(FOUR, { cages: [{ value: 'foglight: r1c1' }], triggereffect: [trigger] }),
  'f-puzzles with a drawn line and a range of totals': fpuzzlesLink({
    ruleset: 'Cage totals are numbers from 1 to 7. The green line is a German whisper.',
    killercage: [{ cells: ['R1C1', 'R1C2'], value: '3' }],
    line: [{ lines: [['R1C1', 'R2C1']], outlineC: '#67f067', width: 0.3 }],
    cage: [{ cells: ['R1C1'], value: 'foglight' }],
    solution: [...FOUR.replaceAll(' ', '')],
  }),
  'Sudoku Maker with its own constraints': makerLink(FOUR, [
    { type: 16, groups: [0b110, 0b11000] },
    { type: 202, clues: [{ edge: 3, value: 7 }], negative: [10] },
    { type: 405, lines: [[0, 1, 2]], style: { color: '#aaaaaa' } },
    { type: 406, lines: [[4, 5, 6]], groups: [0b1010, 0b10100] },
    { type: 408, bulbsWithArrows: [{ bulbCells: [2], arrows: [[2, 1, 0]] }] },
    { type: 500, clues: [{ outerCell: 18, value: 5, diagonal: 1 }] },
    { type: 504, clues: [{ outerCell: 12, value: 1 }] },
    { type: 2002, params: [{ type: 'text', text: 'a', size: 0.4 }], symbols: [[1, 1]] },
    { type: 4000, cells: [0] },
    { type: 4001, patterns: [1], triggers: [{ label: 'A', cells: [0] }], effects: [{ label: 'A', cells: [15] }] },
  ]),
};
