import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const nurimisaki = (...grid) => puzzleOf('nurimisaki', { grid });
const open = nurimisaki('...', '...', '...');

test('blank cells count as unshaded', () => {
  assertStatus(nurimisaki('3.?', '...'), { cells: '... 111' }, 'solved');
  assertStatus(nurimisaki('3.?', '...'), { cells: '... 1..' }, 'in-progress');
});

test('a cape has one unshaded neighbour', () => {
  const message = 'The cape at r1c1 needs exactly one unshaded neighbour.';
  assertBroken(nurimisaki('?..', '...'), { cells: '.0. 0..' }, message);
  assertBroken(nurimisaki('?..', '...'), { cells: '.1. 1..' }, message);
});

test('a cape sees its number', () => {
  const message = 'The cape at r1c1 must see exactly 3 cells, itself included.';
  assertBroken(nurimisaki('3...', '....'), { cells: '.01. ....' }, message);
  assertBroken(nurimisaki('3...', '....'), { cells: '.000 ....' }, message);
  assert.throws(() => nurimisaki('1.'), { name: 'PuzzleError', message: /r1c1 must see 2 cells or more/ });
});

test('only circles are capes', () => {
  assertBroken(open, { cells: '01. ... ...' }, 'r1c1 has no circle, so it may not be a dead end.');
});

test('no 2×2 block is of one kind', () => {
  assertBroken(open, { cells: '11. 11. ...' }, 'Shaded cells fill the 2×2 block at r1c1.');
  assertBroken(open, { cells: '00. 00. ...' }, 'Unshaded cells fill the 2×2 block at r1c1.');
});

test('the unshaded cells are connected', () => {
  assertBroken(nurimisaki('?...?'), { cells: '..1..' }, 'Some unshaded cells are cut off from the rest.');
});

test('grid text and links', () => {
  assertSameWriting('nurimisaki', '2 3\n3 - ?\n- - -', 'nurimisaki/3/2/3g.i');
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('nurimisaki')));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'.'.repeat(24), ...'23??'], { rows: [3, 4] }).map((grid) => nurimisaki(...grid)),
    40,
  ));
