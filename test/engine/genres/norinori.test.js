import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/engine.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const norinori = (...rooms) => puzzleOf('norinori', { rooms });
const puzzle = norinori('aabb', 'aabb');

test('a room has two shaded cells', () => {
  assertStatus(puzzle, { cells: '1..1 1..1' }, 'solved');
  assertBroken(puzzle, { cells: '00.. 0...' }, 'The room at r1c1 has too few shaded cells.');
  assertBroken(norinori('aaaaa'), { cells: '11.11' }, 'The room at r1c1 has too many shaded cells.');
});

test('shaded cells form dominoes', () => {
  assertBroken(puzzle, { cells: '10.. 0...' }, 'r1c1 is shaded, but has no neighbour to form a domino with.');
  assertBroken(puzzle, { cells: '111. ....' }, 'More than two shaded cells hang together at r1c2.');
});

test('grid text, with or without its empty grid, and links', () => {
  const { clues } = assertSameWriting('norinori', '2 2\n- -\n- -\n1 2\n1 2', 'norinori/2/2/o0');
  assert.deepEqual(parse('2 2\n1 2\n1 2', { genre: 'norinori' }).clues, clues);
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('norinori'), pzprAccepts));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'aab'], { rows: [2, 3], cols: [3, 4] }).map((rooms) => norinori(...rooms)),
    25,
  ));
