import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const yinyang = (...grid) => puzzleOf('yinyang', { grid });
const puzzle = yinyang('b..', '...', '..w');

test('every cell needs a stone', () => {
  assertStatus(puzzle, { cells: '111 101 .00' }, 'in-progress');
  assertStatus(puzzle, { cells: '111 101 100' }, 'solved');
});

test('no 2×2 block is of one colour', () => {
  assertBroken(puzzle, { cells: '11. 11. ...' }, 'Black stones fill the 2×2 block at r1c1.');
  assertBroken(puzzle, { cells: '... .00 .00' }, 'White stones fill the 2×2 block at r2c2.');
});

test('each colour is connected', () => {
  assertBroken(puzzle, { cells: '101 0.. ...' }, 'Some black stones are cut off from the rest.');
  assertBroken(puzzle, { cells: '.0. ..1 .1.' }, 'Some white stones are cut off from the rest.');
});

test('a given stone stays', () => {
  assertBroken(puzzle, { cells: '0.. ... ...' }, 'r1c1 is given as black.');
});

test('grid text and links', () => {
  assertSameWriting('yinyang', '2 3\nw b -\n- - w', 'yinyang/3/2/f1');
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('yinyang')));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'.....wb'], { rows: [1, 4] }).map((grid) => yinyang(...grid)),
    30,
  ));
