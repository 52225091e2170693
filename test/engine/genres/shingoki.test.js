import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';
import { parse, serialize } from '../../../src/engine.ts';

const shingoki = (...grid) => puzzleOf('shingoki', { grid });

test('a loop that suits every circle solves it', () => {
  const puzzle = shingoki('b3 w2 .', '. w b');
  assertStatus(puzzle, { edgesV: '.11.' }, 'in-progress');
  assertStatus(puzzle, { edgesH: '... 1.1', edgesV: '.11. .11.' }, 'solved');
});

test('the loop goes straight through a white circle, and turns on a black one', () => {
  const bend = { edgesH: '... .1.', edgesV: '.1..' };
  assertBroken(shingoki('. w .', '. . .'), bend, 'The loop must go straight through the white circle at r1c2.');
  assertBroken(shingoki('. b .', '. . .'), { edgesV: '.11.' }, 'The loop must turn on the black circle at r1c2.');
});

test('a number is the length of both arms', () => {
  const message = 'The two straight arms of the black 3 at r1c1 must be 3 long together.';
  const puzzle = shingoki('b3 . . .', '. . . .');
  assertBroken(puzzle, { edgesV: '.111.' }, message);
  assertBroken(puzzle, { edgesV: '.10..' }, message);
});

test('grid text', () => {
  const text = '2 3\nb3 w12 -\n- w b';
  assert.equal(serialize(parse(text, { genre: 'shingoki' }), { format: 'text' }).trim(), text);
  assert.throws(() => shingoki('4 .'), /such as w4/);
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('shingoki')));

test('the solver agrees with the reference solver', () => {
  const grids = gridsOf([...Array(40).fill('.'), 'w', 'b', 'w2', 'w3', 'b2', 'b3', 'b4'], {
    rows: [3, 3],
    cols: [3, 4],
  });
  return assertSolversAlwaysAgree(
    grids.map((grid) => shingoki(...grid)),
    30,
  );
});
