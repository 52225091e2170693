import assert from 'node:assert/strict';
import { test } from 'node:test';

import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const cave = (...grid) => puzzleOf('cave', { grid });

test('a number counts the cells that it sees', () => {
  assertStatus(cave('3..', '...'), { cells: '..1 ..1' }, 'solved');
  assertBroken(cave('2..', '...'), { cells: '.0. 0..' }, 'The 2 at r1c1 sees too many cells.');
  assertBroken(cave('4..', '...'), { cells: '..1 ...' }, 'The 4 at r1c1 sees too few cells.');
  assert.throws(() => cave('0.'), { name: 'PuzzleError', message: /a number from 1/ });
});

test('the cave is connected', () => {
  assertBroken(cave('?.?'), { cells: '.1.' }, 'Some unshaded cells are cut off from the rest.');
});

test('walls reach the rim', () => {
  assertBroken(cave('...', '...', '...'), { cells: '.0. 010 .0.' }, 'Some shaded cells are cut off from the rim.');
  assertStatus(cave('...', '...', '...'), { cells: '... .1. ...' }, 'in-progress');
});

test('grid text and links', () => {
  assertSameWriting('cave', '2 3\n3 - ?\n- - -', 'cave/3/2/3g.i');
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('cave')));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'.'.repeat(9), ...'2345?'], { rows: [3, 3], cols: [3, 4] }).map((grid) => cave(...grid)),
    25,
  ));
