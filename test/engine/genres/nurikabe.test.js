import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toValues } from '../../../src/model/marks.ts';
import { assertBroken, assertStatus, marksOf, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const nurikabe = (...grid) => puzzleOf('nurikabe', { grid });

test('blank cells count as land only once the board is solved', () => {
  assertStatus(nurikabe('2..', '...'), { cells: '..1 ...' }, 'in-progress');
  assertStatus(nurikabe('2..', '...'), { cells: '..1 111' }, 'solved');
  assertStatus(nurikabe('?..', '...'), { cells: '... 111' }, 'solved');
});

test('an island has its size', () => {
  assertBroken(nurikabe('2...'), { cells: '.00.' }, 'The island of the 2 at r1c1 is too large.');
  assertBroken(nurikabe('3...'), { cells: '..1.' }, 'The island of the 3 at r1c1 is too small.');
});

test('an island has one clue', () => {
  assertBroken(nurikabe('?.3'), { cells: '.0.' }, 'The clues at r1c1 and r1c3 are on the same island.');
  assertBroken(nurikabe('1...'), { cells: '.1.0' }, 'The island at r1c4 has no clue.');
});

test('the sea is connected and has no 2×2 block', () => {
  assertBroken(nurikabe('.1.'), { cells: '1.1' }, 'Some shaded cells are cut off from the rest.');
  assertBroken(nurikabe('2..', '...'), { cells: '.11 .11' }, 'Shaded cells fill the 2×2 block at r1c2.');
});

test('a clue dims once its island is walled in', () => {
  const { board, start, constraints } = nurikabe('2..', '...');
  const isDim = (cells) => constraints[0].liveLooks(toValues(board, start, marksOf({ cells })))[0].dim;
  assert.deepEqual(['.0. ...', '..1 11.', '.1. 1..'].map(isDim), [false, true, false]);
});

test('clues that would reach too far between them are refused', () => {
  const grid = Array.from({ length: 200 }, () => '?.'.repeat(100));
  assert.throws(() => nurikabe(...grid), { name: 'PuzzleError', code: 'too-large' });
});

test('grid text and links', () => {
  assertSameWriting('nurikabe', '2 3\n17 - -\n- ? 2', 'nurikabe/3/2/-11i.2');
});

test('the demo puzzle has one answer, and pzpr agrees', () =>
  assertOnlyAnswerPasses(demoPuzzle('nurikabe'), pzprAccepts));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'.'.repeat(44), ...'1234567?'], { rows: [2, 4], cols: [3, 4] }).map((grid) => nurikabe(...grid)),
    40,
  ));
