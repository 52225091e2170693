import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const country = (grid, rooms) => puzzleOf('countryroad', { grid: grid.split(' '), rooms: rooms.split(' ') });

test('a loop that visits each room once solves it', () => {
  const puzzle = country('4.. ...', 'aab aab');
  assertStatus(puzzle, { edgesV: '.11.' }, 'in-progress');
  assertStatus(puzzle, { edgesH: '... 1.1', edgesV: '.11. .11.' }, 'solved');
  assertStatus(country('.. ..', 'aa aa'), { edgesH: '.. 11', edgesV: '.1. .1.' }, 'solved');
});

test('the loop visits every room exactly once', () => {
  const puzzle = country('.... .... ....', 'aabb aabb aabb');
  const twice = ['r1c1', 'r1c3'].map((cell) => `The loop visits the room at ${cell} more than once.`);
  assertBroken(puzzle, { edgesV: '..1.. ..1.. ..1..' }, ...twice);
  const never = ['r1c1', 'r1c3'].map((cell) => `The loop does not pass through the room at ${cell}.`);
  assertBroken(puzzle, { edgesV: '..0.. ..0.. ..0..' }, ...never);
});

test('a number counts the cells on the loop', () => {
  assertBroken(
    country('1.. ...', 'aab aab'),
    { edgesV: '.1..' },
    'The loop passes through too many cells of the room at r1c1.',
  );
  assertBroken(
    country('4.. ...', 'aab aab'),
    { edgesH: '... 0..', edgesV: '.0..' },
    'The loop passes through too few cells of the room at r1c1.',
  );
});

test('cells that face each other across a border are not both left out', () => {
  const message = 'The loop misses both r1c1 and r1c2, which face each other across a border.';
  assertBroken(country('... ... ...', 'abb abb abb'), { edgesH: '... 00.', edgesV: '.00.' }, message);
});

test('every cell is in a room, and a room has one number', () => {
  assert.throws(() => country('.. ..', 'aa a.'), /r2c2 is in no room/);
  assert.throws(() => country('11 ..', 'aa bb'), /second in its room/);
});

test('grid text and links', () => {
  assertSameWriting('countryroad', '2 3\n4 - -\n- - -\n1 1 2\n1 1 2', 'country/3/2/a04g');
});

test('the demo puzzle has one answer, and pzpr agrees', () =>
  assertOnlyAnswerPasses(demoPuzzle('countryroad'), pzprAccepts));

test('the solver agrees with the reference solver', () => {
  const numbered = ([[a, b], [c]]) => country(`${a}.${b}. .... ${c}...`, 'aabb aabb cccb');
  return assertSolversAlwaysAgree(gridsOf([...'....1234'], { rows: [2, 2] }).map(numbered), 30);
});
