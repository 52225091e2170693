import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse } from '../../../src/formats/parse.ts';
import { solve } from '../../../src/solver/solve.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const starBattle = (...rooms) => puzzleOf('starbattle', { rooms });
const puzzle = starBattle('aabb', 'aabb', 'ccdd', 'ccdd');

test('blank cells count as empty', () => {
  assertStatus(puzzle, { cells: '.1.. ...1 1... ..1.' }, 'solved');
});

test('stars do not touch', () => {
  assertBroken(puzzle, { cells: '.1.. ..1.' }, 'The stars at r1c2 and r2c3 touch.');
});

test('rows, columns and regions hold their number of stars', () => {
  assertBroken(puzzle, { cells: '1..1' }, 'Row 1 has too many stars.');
  assertBroken(puzzle, { cells: '0... 0... 0... 0...' }, 'Column 1 has too few stars.');
  assertBroken(puzzle, { cells: '00.. 00..' }, 'The region at r1c1 has too few stars.');
});

test('the rules name the number of stars', () => {
  assert.match(puzzleOf('starbattle', { stars: 2, rooms: ['a'] }).rules, /exactly 2 stars in every row/);
});

test('a board with too few regions is accepted, and at once found to have no solution', async () => {
  for (const address of ['30/30', '30/30/2']) {
    const { solutions, complete } = await solve(parse(`https://puzz.link/p?starbattle/${address}`));
    assert.deepEqual({ solutions, complete }, { solutions: [], complete: true });
  }
});

test('what cannot be a Star Battle is refused', () => {
  assert.throws(() => starBattle('ab'), { message: /square, not 1×2/ });
  assert.throws(() => parse('2 2\n1 1\n2 2', { genre: 'starbattle' }), { message: /number of stars.* is missing/ });
});

test('grid text and links', () => {
  assertSameWriting('starbattle', '2 2 3\n1 1\n2 2', 'starbattle/2/2/3/0o');
});

test('the demo puzzle has one answer, and pzpr agrees', () =>
  assertOnlyAnswerPasses(demoPuzzle('starbattle'), pzprAccepts));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    fc
      .constantFrom(4, 5)
      .chain((side) => gridsOf([...'abcde.'], { rows: [side, side] }))
      .map((rooms) => starBattle(...rooms)),
    25,
  ));
