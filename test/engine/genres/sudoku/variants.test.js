import assert from 'node:assert/strict';
import { test } from 'node:test';
import { VARIANTS } from '../../../../src/genres/sudoku/variants/index.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../../support/boards.js';
import { assertSolversAgree } from '../../../support/properties.js';

const sudoku = (size, constraints) => puzzleOf('sudoku', { grid: Array(size).fill('.'.repeat(size)), constraints });
const ROW = 'r1c1 r1c2 r1c3';

/** For each type: its fields, marks that keep it, marks that break it, and the message. All fit a 4×4 grid. */
const CASES = [
  [
    'cage',
    { cells: 'r1c2 r2c2 r2c3', value: 6 },
    '.1 .23',
    '.1 .24',
    'The digits for the cage at r1c2 add up to more than 6.',
  ],
  ['cage', { cells: 'r1c2 r2c2 r2c3' }, '.1 .23', '.1 .21', 'The cage at r1c2 has more than one 1.'],
  [
    'cage',
    { cells: 'r1c2 r2c2 r2c3', value: 8, repeats: true },
    '.3 .23',
    '.1 .21',
    'The digits for the cage at r1c2 add up to less than 8.',
  ],
  [
    'extra-region',
    { cells: 'r2c2 r2c3 r3c2 r3c3' },
    '. .1 ..2',
    '. .1 ..1',
    'The extra region at r2c2 has more than one 1.',
  ],
  [
    'clone',
    { cells: 'r1c1 r1c2', copy: 'r3c3 r3c4' },
    '12 . ..12',
    '12 . ..13',
    'The clone at r1c1 must hold the same digits as its twin.',
  ],
  ['odd', { cells: 'r1c1 r1c2' }, '13', '12', 'The circle at r1c2 must hold an odd digit.'],
  ['even', { cells: 'r1c1' }, '2', '3', 'The square at r1c1 must hold an even digit.'],
  [
    'candidates',
    { cells: 'r1c1', digits: [1, 4] },
    '4',
    '3',
    'The cell with given pencil marks at r1c1 must hold 1 or 4.',
  ],
  [
    'minimum',
    { cells: 'r1c1 r1c2' },
    '213 4',
    '321',
    'The minimum cell at r1c2 must be smaller than the neighbours across its arrows.',
  ],
  [
    'maximum',
    { cells: 'r1c1' },
    '32 1',
    '3 4',
    'The maximum cell at r1c1 must be greater than the neighbours across its arrows.',
  ],
  [
    'row-indexer',
    { cells: 'r1c2' },
    '.3 . .1',
    '.3 . .2',
    'The digit in the row indexer at r1c2 names the place in its column that must hold the number of its own place.',
  ],
  [
    'column-indexer',
    { cells: 'r2c1' },
    '. 3.1',
    '. 3.2',
    'The digit in the column indexer at r2c1 names the place in its row that must hold the number of its own place.',
  ],
  [
    'box-indexer',
    { cells: 'r1c2' },
    '.3 2',
    '.3 1',
    'The digit in the box indexer at r1c2 names the place in its box that must hold the number of its own place.',
  ],
  [
    'thermometer',
    { cells: ROW },
    '124',
    '2.3',
    'Digits must increase along the thermometer at r1c1, starting from the bulb.',
  ],
  [
    'slow-thermometer',
    { cells: 'r1c2 r2c3 r2c4' },
    '.2 ..23',
    '.2 ..1',
    'Digits may not decrease along the slow thermometer at r1c2, starting from the bulb.',
  ],
  [
    'palindrome',
    { cells: 'r1c2 r2c2 r2c3' },
    '.1 .21',
    '.1 .23',
    'The palindrome line at r1c2 must read the same from both ends.',
  ],
  [
    'renban',
    { cells: ROW },
    '423',
    '1.4',
    'The renban line at r1c1 must hold consecutive digits in any order, with no repeats.',
  ],
  ['renban', { cells: 'r1c2 r2c2 r2c3' }, '.1 .23', '.1 .21', 'The renban line at r1c2 has more than one 1.'],
  [
    'nabner',
    { cells: 'r1c2 r2c3' },
    '.1 ..3',
    '.2 ..3',
    'No two digits on the nabner line at r1c2 may be equal or consecutive.',
  ],
  [
    'whisper',
    { cells: ROW },
    '314',
    '.32',
    'Neighbouring digits on the whisper line at r1c1 must differ by at least 2.',
  ],
  [
    'whisper',
    { cells: 'r1c1 r1c2', value: 3 },
    '14',
    '13',
    'Neighbouring digits on the whisper line at r1c1 must differ by at least 3.',
  ],
  [
    'entropic',
    { cells: `${ROW} r2c4` },
    '124',
    '2.3',
    'Any three digits in a row on the entropic line at r1c1 must be one low, one middle and one high.',
  ],
  [
    'modular',
    { cells: `${ROW} r2c4` },
    '423',
    '1.4',
    'Any three digits in a row on the modular line at r1c1 must leave different remainders when divided by 3.',
  ],
  [
    'between',
    { cells: ROW },
    '421',
    '243',
    'Digits on the between line at r1c1 must lie strictly between those in its circles.',
  ],
  [
    'lockout',
    { cells: ROW },
    '143',
    '142',
    'The diamonds of the lockout line at r1c1 must differ by at least 2, and its other digits lie strictly outside them.',
  ],
  [
    'region-sum',
    { cells: ROW },
    '134',
    '124',
    'Box borders cut the region sum line at r1c1 into parts that must have the same sum.',
  ],
  [
    'zipper',
    { cells: ROW },
    '143',
    '134',
    'Digits equally far from the middle of the zipper line at r1c1 must have the same sum, which is any middle digit.',
  ],
  [
    'double-arrow',
    { cells: `${ROW} r1c4` },
    '1234',
    '1243',
    'The digits along the double arrow at r1c1 must add up to the sum of its circles.',
  ],
  [
    'arrow',
    { cells: ROW },
    '413',
    '412',
    'The digits along the arrow at r1c1 must add up to the number in its circle or pill.',
  ],
  [
    'arrow',
    { cells: 'r1c2 r1c3 r2c3 r3c2 r4c1', pill: 'r1c1 r1c2' },
    '123 ..4 .1 4',
    '123 ..4 .1 3',
    'The digits along the arrow at r1c2 must add up to the number in its circle or pill.',
  ],
  [
    'difference',
    { cells: 'r1c1 r1c2' },
    '32',
    '31',
    'The digits on either side of the white dot at r1c1 must differ by 1.',
  ],
  [
    'ratio',
    { cells: 'r1c1 r2c1', value: 3 },
    '3 1',
    '2 1',
    'One digit beside the black dot at r1c1 must be 3 times the other.',
  ],
  ['v', { cells: 'r1c1 r1c2' }, '23', '24', 'The digits on either side of the V at r1c1 must add up to 5.'],
  ['x', { cells: 'r1c1 r1c2' }, '4', '43', 'The digits on either side of the X at r1c1 must add up to 10.'],
  [
    'quadruple',
    { cells: 'r1c2 r1c3 r2c2 r2c3', digits: [1, 1, 2] },
    '.12 .31',
    '.13 .4',
    'The cells around the quadruple circle at r1c2 must hold 1, 1 and 2.',
  ],
  ['nonconsecutive', {}, '13', '12', 'Neighbouring digits may not be consecutive, unless a dot stands between them.'],
  [
    'negative-ratio',
    {},
    '13',
    '2 4',
    "Neighbouring digits may not be in a black dot's ratio, unless a dot stands between them.",
  ],
  [
    'negative-xv',
    {},
    '13',
    '14',
    'Neighbouring digits may not add up to 10 or 5, unless an X or V stands between them.',
  ],
  [
    'little-killer',
    { cells: 'r0c1', direction: 'down-right', value: 6 },
    '.1 ..1 ...4',
    '.4 ..4',
    'The digits for the little killer clue next to r1c2 add up to more than 6.',
  ],
  [
    'sandwich',
    { cells: 'r1c0', value: 2 },
    '3421',
    '1324',
    'The digits for the sandwich clue next to r1c1 add up to more than 2.',
  ],
  [
    'x-sum',
    { cells: 'r1c5', value: 6 },
    '..42',
    '..12',
    'The digits for the round X-sum clue next to r1c4 add up to less than 6.',
  ],
  [
    'skyscraper',
    { cells: 'r0c1', value: 2 },
    '3 1 4 2',
    '1 2 3 4',
    'Digits are buildings that hide lower ones behind them, and the count seen from the square skyscraper clue next to r1c1 must be 2.',
  ],
  ['parity', { cells: ROW }, '123', '13', 'Odd and even digits must alternate along the parity line at r1c1.'],
  [
    'group-line',
    { cells: ROW, groups: '1 2, 3 4' },
    '132',
    '12',
    'Any 2 cells in a row on the group line at r1c1 must hold a digit from each of (1,2) and (3,4).',
  ],
  [
    'group-line',
    { cells: ROW, groups: '1 2, 2 3' },
    '42',
    '41',
    'Any 2 cells in a row on the group line at r1c1 must hold a digit from each of (1,2) and (2,3).',
  ],
  [
    'group-squares',
    { groups: '1 2, 3 4' },
    '.13 .24',
    '.12 .21',
    'Every 2×2 square must hold a digit from each of (1,2) and (3,4).',
  ],
  [
    'sequence',
    { cells: ROW },
    '432',
    '124',
    'Digits must rise or fall by the same step all along the sequence line at r1c1, or stay the same.',
  ],
  [
    'region-sum',
    { cells: 'r1c2 r1c3 r2c2', wholeBoxes: true },
    '.13 .2',
    '.14 .2',
    'The digits of the region sum line at r1c2 must have the same sum in each box.',
  ],
  [
    'pair-sum',
    { cells: 'r1c1 r1c2', value: 7 },
    '34',
    '32',
    'The digits on either side of the pair sum at r1c1 must add up to 7.',
  ],
  ['inequality', { cells: 'r1c1 r1c2' }, '21', '12', 'The inequality sign at r1c1 must point at the smaller digit.'],
  [
    'inequality',
    { cells: 'r1c1 r1c2', smaller: true },
    '12',
    '21',
    'The inequality sign at r1c1 must point at the smaller digit.',
  ],
  [
    'nonconsecutive',
    { values: [3] },
    '12',
    '14',
    'Neighbouring digits may not differ by 3, unless a dot stands between them.',
  ],
  [
    'negative-ratio',
    { values: [3] },
    '12',
    '13',
    'No digit may be 3 times a neighbour, unless a dot stands between them.',
  ],
  [
    'negative-xv',
    { values: [3] },
    '14',
    '12',
    'Neighbouring digits may not add up to 3, unless that is marked between them.',
  ],
  [
    'numbered-room',
    { cells: 'r1c0', value: 2 },
    '3.2',
    '3.1',
    'The Nth digit seen from the numbered room clue next to r1c1 must be 2, where N is the nearest digit.',
  ],
  [
    'sum-line',
    { cells: 'r1c1 r1c2 r1c3 r2c3', value: 5 },
    '142 ..3',
    '24',
    'The sum line at r1c1 must split into stretches that each add up to 5.',
  ],
  [
    'counting-circles',
    { cells: 'r1c1 r2c3 r3c2' },
    '2 ..2 .1',
    '1 ..1',
    'A digit in the set of counting circles at r1c1 must be in just as many of its circles as it says.',
  ],
  ['rising-diagonal', {}, '1 . ..1', '...1 . .1', 'The diagonal from bottom left to top right has more than one 1.'],
  ['falling-diagonal', {}, '...1 . .1', '1 . ..1', 'The diagonal from top left to bottom right has more than one 1.'],
  ['anti-knight', {}, '1 ...1', '1 ..1', "Cells a knight's move apart may not hold the same digit."],
  ['anti-king', {}, '1 ..1', '.1 ..1', "Cells a king's move apart may not hold the same digit."],
  ['disjoint-groups', {}, '1 ..1', '1 . ..1', 'No digit may stand in the same place in two boxes.'],
];

for (const [type, fields, kept, broken, message] of CASES) {
  test(`${type} ${JSON.stringify(fields)}`, () => {
    const puzzle = sudoku(4, [{ type, ...fields }]);
    assertStatus(puzzle, { cells: kept }, 'in-progress');
    assertBroken(puzzle, { cells: broken }, message);
    assert.ok(assertSolversAgree(puzzle, 3).length < 288, 'it rules out none of the 288 grids');
  });
}

test('every variant has a case', () => {
  assert.deepEqual(new Set(CASES.map(([type]) => type)), new Set(Object.keys(VARIANTS)));
});

test('a dot of either colour lifts both negative constraints, and an X or V does not', () => {
  const negatives = [{ type: 'nonconsecutive' }, { type: 'negative-ratio' }];
  for (const type of ['difference', 'ratio']) {
    assertStatus(sudoku(4, [...negatives, { type, cells: 'r1c2 r1c1' }]), { cells: '12' }, 'in-progress');
  }
  const withV = sudoku(4, [...negatives, { type: 'negative-xv' }, { type: 'v', cells: 'r1c1 r1c2' }]);
  assertBroken(withV, { cells: '23' }, 'Neighbouring digits may not be consecutive, unless a dot stands between them.');
});

test('the negative ratio rules out the ratios that the dots have', () => {
  const puzzle = sudoku(6, [{ type: 'negative-ratio' }, { type: 'ratio', cells: 'r6c1 r6c2', value: 3 }]);
  assertStatus(puzzle, { cells: '12' }, 'in-progress');
  assertBroken(
    puzzle,
    { cells: '26' },
    "Neighbouring digits may not be in a black dot's ratio, unless a dot stands between them.",
  );
});

test('a region sum line starts a new sum on coming back to a box, but a loop has no start', () => {
  const line = (cells) => sudoku(9, [{ type: 'region-sum', cells }]);
  assertStatus(line('r1c2 r1c3 r1c4 r2c4 r2c3'), { cells: '.271 ..98' }, 'in-progress');
  assertStatus(line('r1c3 r1c4 r2c4 r2c3 r1c3'), { cells: '..12 ..43' }, 'in-progress');
});

test('lines that cross themselves are solved as they are checked', () => {
  for (const type of Object.keys(VARIANTS).filter((name) => VARIANTS[name].picks === 'line')) {
    assertSolversAgree(sudoku(4, [{ type, cells: 'r1c2 r2c3 r2c2 r1c2' }]), 1);
  }
});

test('the rules text explains each kind of clue once, with its colour', () => {
  const { rules } = sudoku(9, [
    { type: 'whisper', cells: 'r1c1 r1c2' },
    { type: 'whisper', cells: 'r2c1 r2c2' },
    { type: 'whisper', cells: 'r3c1 r3c2', value: 4, colour: '#ff9a00' },
    { type: 'cage', cells: 'r9c1 r9c2', value: 9 },
  ]);
  assert.deepEqual(rules.split('\n'), [
    'Fill each cell with a digit from 1 to 9, so that no digit repeats in a row, column or box.',
    'Neighbouring digits on each green whisper line must differ by at least 5.',
    'Neighbouring digits on each orange whisper line must differ by at least 4.',
    'The digits in each cage must add up to its number, with no repeats.',
  ]);
});
