import { test } from 'node:test';

import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const shimaguni = (grid, rooms) => puzzleOf('shimaguni', { grid, rooms });
const puzzle = shimaguni(['2....', '.....'], ['aaabb', 'aaabb']);

test('a room has one island, of its size', () => {
  assertStatus(puzzle, { cells: '11..1 .....' }, 'solved');
  assertBroken(puzzle, { cells: '111.. .....' }, 'The room at r1c1 has too many shaded cells.');
  assertBroken(puzzle, { cells: '1.1.. .....' }, 'The shaded cells of the room at r1c1 are not connected.');
  assertBroken(puzzle, { cells: '10... 0....' }, 'The room at r1c1 has no space for an island of 2 cells.');
  assertBroken(puzzle, { cells: '...00 ...00' }, 'The room at r1c4 has no space for an island.');
});

test('islands do not touch', () => {
  assertBroken(puzzle, { cells: '..11. .....' }, 'The islands at r1c3 and r1c4 touch across a border.');
});

test('the islands of neighbouring rooms differ in size', () => {
  const message = 'The rooms at r1c1 and r1c4 are neighbours, but their islands have the same size.';
  assertBroken(puzzle, { cells: '11001 00001' }, message);
  assertStatus(puzzle, { cells: '11..1 ....1' }, 'in-progress');
});

test('grid text and links', () => {
  assertSameWriting('shimaguni', '2 2\n2 -\n- -\n1 2\n1 2', 'shimaguni/2/2/o02g');
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('shimaguni'), pzprAccepts));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'aaabbc'], { rows: [3, 3] }).map((rooms) =>
      shimaguni([rooms[2][2] === 'a' ? '2..' : '...', '...', '...'], rooms),
    ),
    25,
  ));
