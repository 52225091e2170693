import { test } from 'node:test';

import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const kuromasu = (...grid) => puzzleOf('kuromasu', { grid });

test('a number counts the cells that it sees', () => {
  assertStatus(kuromasu('3..', '...'), { cells: '..1 ...' }, 'solved');
  assertBroken(kuromasu('3...', '....'), { cells: '.00. 0...' }, 'The 3 at r1c1 sees too many cells.');
  assertBroken(kuromasu('3..', '...'), { cells: '.1. ...' }, 'The 3 at r1c1 sees too few cells.');
});

test('shaded cells do not touch', () => {
  assertBroken(kuromasu('...', '...'), { cells: '11. ...' }, 'r1c1 and r1c2 are both shaded, and share a side.');
});

test('the unshaded cells are connected', () => {
  assertBroken(kuromasu('?.?'), { cells: '.1.' }, 'Some unshaded cells are cut off from the rest.');
});

test('grid text and links', () => {
  assertSameWriting('kuromasu', '2 3\n3 - ?\n- - -', 'kurodoko/3/2/3g.i');
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('kuromasu'), pzprAccepts));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'.'.repeat(16), ...'2345?'], { rows: [3, 4] }).map((grid) => kuromasu(...grid)),
    25,
  ));
