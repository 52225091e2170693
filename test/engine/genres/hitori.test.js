import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const hitori = (...grid) => puzzleOf('hitori', { grid });
const puzzle = hitori('121', '231', '312');

test('blank cells count as unshaded only once the board is solved', () => {
  assertStatus(puzzle, { cells: '... ... ...' }, 'in-progress');
  assertStatus(puzzle, { cells: '..1 ... ...' }, 'solved');
});

test('no number is left twice in a line', () => {
  assertBroken(puzzle, { cells: '0.0 ... ...' }, 'Row 1 has more than one unshaded 1.');
  assertStatus(hitori('??', '..'), { cells: '00 00' }, 'solved');
});

test('shaded cells do not share a side', () => {
  assertBroken(puzzle, { cells: '..1 ..1 ...' }, 'r1c3 and r2c3 are both shaded, and share a side.');
});

test('a cell is cut off even while it is blank', () => {
  assertBroken(puzzle, { cells: '.1. 1.. ...' }, 'Some unshaded cells are cut off from the rest.');
});

test('grid text and links', () => {
  assertSameWriting('hitori', '2 3\n1 10 36\n- ? 2', 'hitori/3/2/1a-10.@2');
});

test('the demo puzzle has one answer, and pzpr agrees', () =>
  assertOnlyAnswerPasses(demoPuzzle('hitori'), pzprAccepts));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'12345?'], { rows: [1, 4] }).map((grid) => hitori(...grid)),
    30,
  ));
