import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const slant = (...grid) => puzzleOf('slant', { grid });

test('every cell needs a diagonal', () => {
  const puzzle = slant('...', '.4.', '...');
  assertStatus(puzzle, { cells: '01 1.' }, 'in-progress');
  assertStatus(puzzle, { cells: '01 10' }, 'solved');
});

test('a number counts the diagonals that touch it', () => {
  const name = 'the 1 at the top left corner of r2c2';
  assertBroken(slant('...', '.1.', '...'), { cells: '01 ..' }, `Too many diagonals touch ${name}.`);
  assertBroken(
    slant('...', '.1.', '..?'),
    { cells: '10 01' },
    `Too few diagonals touch ${name}.`,
    'The diagonals form a loop through r1c1.',
  );
});

test('the diagonals form no loop, and only the loop is blamed', () => {
  assertBroken(slant('....', '....', '....'), { cells: '110 001' }, 'The diagonals form a loop through r1c2.');
});

test('a grid of corners has at least one cell', () => assert.throws(() => slant('...'), /at least two rows/));

test('grid text and links', () => {
  assertSameWriting('slant', '1 2\n1 - ?\n- 2 0', 'gokigen/2/1/6.g2a');
});

test('the demo puzzle has one answer, and pzpr agrees', () =>
  assertOnlyAnswerPasses(demoPuzzle('slant'), (puzzle, { cells }) =>
    pzprAccepts(puzzle, { cells: cells.map((row) => row.map((value) => 31 + value)) }),
  ));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'..............01123'], { rows: [3, 4], cols: [3, 5] }).map((grid) => slant(...grid)),
    30,
  ));
