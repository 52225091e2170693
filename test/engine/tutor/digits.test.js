import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { range } from '../../../src/model/board.ts';
import { grade } from '../../../src/tutor/grade.ts';
import { defaultProfile, easiestFirst } from '../../../src/tutor/profile.ts';
import { DIGIT_TECHNIQUES } from '../../../src/tutor/techniques/digits/index.ts';
import { puzzleOf } from '../../support/boards.js';
import { blankSudoku, confined, confinedDown, firstStepOn, only } from './pencil.js';
import { assertReadable, randomFrom } from './support.js';

const nameOf = ({ row, col }) => `r${row + 1}c${col + 1}`;
const changesIn = ({ moves }) =>
  moves
    .map(({ type, at, value }) => `${nameOf(at)}${type === 'commit' ? '=' : '-'}${value}`)
    .sort()
    .join(' ');
const blankRows = (size) => Array(size).fill(Array(size).fill('.').join(' '));
const sudokuWith = (size, ...constraints) => puzzleOf('sudoku', { grid: blankRows(size), constraints });
const cage = (value, cells) => ({ type: 'cage', value, cells });

/** Each is the easiest step in its position. `shown` must be among the cells that it points at. */
const PATTERNS = {
  skyscraper: {
    gone: [confined(5, 1, 1, 4), confined(5, 5, 1, 5)],
    changes: 'r2c5-5 r3c5-5 r4c4-5 r6c4-5',
    shown: 'r1c1 r1c4 r5c1 r5c5',
    text: /r1c1 and r5c1 see each other, so they are not both 5, and r1c4 or r5c5 must be\./,
  },
  'two-string-kite': {
    gone: [confined(5, 1, 2, 7), confinedDown(5, 1, 2, 7)],
    changes: 'r7c7-5',
    shown: 'r1c2 r1c7 r2c1 r7c1',
    text: /^In row 1, 5 can only go in r1c2 or r1c7, and in column 1 only in r2c1 or r7c1\./,
  },
  'turbot-fish': {
    gone: [
      confined(5, 7, 1, 8),
      confined(5, 1, 1, ...range(6, 4)),
      confined(5, 2, ...range(6, 4)),
      confined(5, 3, ...range(7, 3)),
    ],
    changes: 'r3c8-5',
    shown: 'r1c1 r3c3 r7c1 r7c8',
    text: /in box 1 only in r1c1 or r3c3/,
  },
  'empty-rectangle': {
    gone: [confined(5, 7, 1, 8), confined(5, 2, 1, ...range(6, 4)), confined(5, 3, 1, ...range(6, 4))],
    changes: 'r1c8-5',
    shown: 'r1c2 r1c3 r2c1 r3c1 r7c1 r7c8',
    text: /If it is in r7c1, the 5 of box 1 must be in r1c2 or r1c3\./,
  },
  'finned-x-wing': {
    gone: [confined(5, 1, 1, 7), confined(5, 5, 1, 7, 8, 9)],
    changes: 'r4c7-5 r6c7-5',
    shown: 'r1c1 r1c7 r5c1 r5c7 r5c8 r5c9',
    text: /column 1 and column 7, or in the fin, r5c8 and r5c9\./,
  },
  'finned-swordfish': {
    gone: [confined(5, 1, 1, 4, 7), confined(5, 4, 1, 4, 7), confined(5, 7, 1, 4, 7, 8)],
    changes: 'r8c7-5 r9c7-5',
    shown: 'r1c1 r4c4 r7c7 r7c8',
    text: /or in the fin, r7c8\./,
  },
  jellyfish: {
    gone: [1, 2, 4, 7].map((row) => confined(5, row, 1, 2, 4, 7)),
    changes: [3, 5, 6, 8, 9].flatMap((row) => [1, 2, 4, 7].map((col) => `r${row}c${col}-5`)).join(' '),
    shown: 'r1c1 r2c2 r4c4 r7c7',
    text: /^In row 1, row 2, row 4 and row 7, 5 can only go in column 1, column 2, column 4 and column 7\./,
  },
  'xyz-wing': {
    gone: [only(1, 1, 1, 2, 3), only(1, 5, 1, 3), only(2, 2, 2, 3)],
    changes: 'r1c2-3 r1c3-3',
    shown: 'r1c1 r1c5 r2c2',
    text: /^r1c1 is 1, 2 or 3\. If it is 1, r1c5 is left with 3; if it is 2, r2c2 is left with 3\./,
  },
  'w-wing': {
    gone: [only(1, 1, 1, 2), only(5, 5, 1, 2), confined(1, 9, 1, 5)],
    changes: 'r1c5-2 r5c1-2',
    shown: 'r1c1 r5c5 r9c1 r9c5',
    text: /^r1c1 and r5c5 are each 1 or 2\. They are not both 1, as row 9 needs its 1 in r9c1 or r9c5\./,
  },
  'x-chain': {
    gone: [confined(5, 1, 1, 4), confined(5, 4, 4, 7), confined(5, 7, 7, 2)],
    without: 'finned-swordfish',
    changes: 'r2c2-5 r3c2-5 r8c1-5 r9c1-5',
    shown: 'r1c1 r1c4 r4c4 r4c7 r7c7 r7c2',
    text: /If r1c1 is not 5, it goes in r1c4, then r4c7, then r7c2\./,
  },
  colouring: {
    gone: [
      [confined(5, 1, 1, 4), confined(5, 4, 4, 7), confined(5, 7, 7, 2)].flat(),
      [confinedDown(5, 4, 1, 4), confinedDown(5, 7, 4, 7)].flat(),
    ],
    changes: 'r2c2-5 r3c2-5 r8c1-5 r9c1-5',
    shown: 'r1c1 r1c4 r4c4 r4c7 r7c7 r7c2',
    text: /either r1c1, r4c4 and r7c7, or r1c4, r4c7 and r7c2\./,
  },
  'xy-chain': {
    gone: [only(1, 1, 1, 2), only(1, 5, 2, 3), only(5, 5, 3, 4), only(5, 9, 4, 1)],
    changes: 'r1c9-1 r5c1-1',
    shown: 'r1c1 r1c5 r5c5 r5c9',
    text: /^r1c1 is 1 or 2\. If it is 2, then r1c5 is 3, then r5c5 is 4, then r5c9 is 1,/,
  },
};

for (const [technique, { gone, without, changes, shown, text }] of Object.entries(PATTERNS)) {
  test(`${technique} is found, told and shown`, () => {
    const order = easiestFirst(defaultProfile).filter((name) => name !== without);
    const step = firstStepOn(blankSudoku(), gone, order);
    assert.equal(step.technique, technique);
    assert.equal(changesIn(step), changes);
    assert.match(step.text, text);
    assert.ok(step.text.split(' ').length <= 60, step.text);
    for (const name of shown.split(' ')) assert.ok(step.observed.map(nameOf).includes(name), name);
    assertReadable(step);
  });
}

test('an XY-chain is stepped through cell by cell', () => {
  const { parts } = firstStepOn(blankSudoku(), PATTERNS['xy-chain'].gone);
  assert.deepEqual(parts.map(changesIn), ['r1c1=2', 'r1c5=3', 'r5c5=4', 'r5c9=1', 'r1c9-1 r5c1-1']);
  assert.equal(parts[1].text, 'Then r1c5, which sees r1c1, is not 2. That leaves it with 3.');
});

test('a pattern sees along the houses of a variant', () => {
  const gone = [only(1, 1, 1, 2), only(5, 5, 1, 3), only(1, 8, 2, 3)];
  const step = firstStepOn(sudokuWith(9, cage(undefined, 'r1c1 r5c5')), gone);
  assert.equal(step.technique, 'xy-wing');
  assert.equal(changesIn(step), 'r1c5-3 r5c8-3');
});

test('no pattern strikes out a digit of the grid that its position was made from', () => {
  const random = randomFrom(7);
  const puzzle = sudokuWith(6);
  const answerAt = (row, col) => ((3 * row + Math.floor(row / 2) + col) % 6) + 1;
  const wrong = range(216)
    .map((index) => [Math.floor(index / 36), Math.floor(index / 6) % 6, (index % 6) + 1])
    .filter(([row, col, digit]) => digit !== answerAt(row, col))
    .map(([row, col, digit]) => [row + 1, col + 1, digit]);
  const others = easiestFirst(defaultProfile).filter((name) => !Object.hasOwn(DIGIT_TECHNIQUES, name));
  for (const technique of Object.keys(PATTERNS)) {
    const steps = range(12).map(() =>
      firstStepOn(puzzle, [wrong.filter(() => random(100) < 55)], [technique, ...others]),
    );
    const uses = steps.filter((step) => step?.technique === technique);
    assert.ok(uses.length > 0, technique);
    for (const { moves, text } of uses) {
      for (const { at, value } of moves) assert.notEqual(value, answerAt(at.row, at.col), text);
    }
  }
});

test('a Kakuro starts where two sums cross, and goes on with their last cells', async () => {
  const { steps } = await grade(parse('3 3\n- 4, 6,\n,3 0 0\n,7 0 0', { genre: 'kakuro' }));
  assert.deepEqual(
    steps.map(({ name }) => name),
    ['Crossing sums', ...Array(3).fill('Last cell of a sum')],
  );
  assert.equal(
    steps[0].text,
    'With 2 cells, the 4 down at r1c2 can only use 1 and 3. With 2 cells, the 3 across at r2c1 can only use 1 and 2. ' +
      'Only 1 suits both, so where they cross, r2c2 must be 1.',
  );
  assert.deepEqual(steps[0].observed.map(nameOf).sort(), ['r1c2', 'r2c1', 'r2c3', 'r3c2']);
  assert.match(steps[1].text, /^The 4 down at r1c2 has 1 so far, and only r3c2 is left to make 4\./);
});

test('the rule of 45 comes before the combinations, and shows its house', () => {
  const step = firstStepOn(sudokuWith(9, cage(10, 'r1c1 r1c2 r1c3 r1c4'), cage(28, 'r1c5 r1c6 r1c7 r1c8')), []);
  assert.deepEqual([step.name, step.tier, changesIn(step)], ['Rule of 45', 'easy', 'r1c9=7']);
  assert.match(step.text, /^The digits of row 1 add up to 45, and those of .* to 38, so r1c9 = 7\.$/);
  assert.equal(step.observed.length, 8);
});

test('on a smaller grid, the rule of 45 is named for the total there', () => {
  const puzzle = sudokuWith(6, cage(7, 'r1c1 r1c2'), cage(10, 'r1c3 r1c4 r1c5'));
  assert.equal(firstStepOn(puzzle, []).name, 'Rule of 21');
});

test('a digit that a cage needs leaves the rest of its house', () => {
  const step = firstStepOn(
    sudokuWith(9, cage(8, 'r1c1 r1c4 r1c7')),
    [1, 4, 7].map((col) => only(1, col, 1, 2, 3, 4, 5)),
  );
  assert.equal(step.name, 'Locked in a cage');
  assert.match(step.text, /leave \{1, 2, 5\} or \{1, 3, 4\}\. However it is filled, it has 1 in row 1\./);
  assert.equal(changesIn(step), 'r1c2-1 r1c3-1 r1c5-1 r1c6-1 r1c8-1 r1c9-1');
});
