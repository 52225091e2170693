import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse } from '../../../src/formats/parse.ts';
import { serialize } from '../../../src/formats/serialize.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { digitJudge } from '../../support/digit-judge.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

const kakuro = (...grid) => puzzleOf('kakuro', { grid });
const puzzle = kakuro('x 3, 12,', ',4 . .', ',11 . .');

test('a run must reach its total, and is wrong as soon as it passes it', () => {
  assertStatus(puzzle, { cells: '... .13 .29' }, 'solved');
  assertStatus(puzzle, { cells: '... .1. ...' }, 'in-progress');
  assertBroken(puzzle, { cells: '... .12 ...' }, 'The 4 across at r2c1 adds up to 3.');
  assertBroken(puzzle, { cells: '... ... .5.' }, 'The 3 down at r1c2 adds up to 5.');
});

test('no digit repeats in a run, with or without a total', () => {
  assertBroken(puzzle, { cells: '... .22 ...' }, 'The 4 across at r2c1 has more than one 2.');
  assertBroken(kakuro('. . x .'), { cells: '77.7' }, 'The run across from r1c1 has more than one 7.');
});

test('totals that cannot be are refused', () => {
  assert.throws(() => kakuro('3, .', 'x .'), {
    name: 'PuzzleError',
    message: 'The 3 down at r1c1 has no cells to add up.',
  });
  assert.throws(() => kakuro(',46 .'), { name: 'PuzzleError', message: /totals up to 45/ });
});

test('a missing total may be written as 0, and the comma as a backslash', () => {
  assert.deepEqual(kakuro('0,0 3,0 12\\', '0,4 . .', '\\11 . .').clues, puzzle.clues);
});

test('a link leaves out the top row and the left column', () => {
  assertSameWriting('kakuro', '3 4\n- 3, 12, -\n,4 0 0 9,\n,30 0 0 0', 'kakuro/3/2/l9-m3c4K');
  assert.equal(parse('https://puzz.link/p?kakuro/3/2').rows, 3);
  assert.throws(() => parse('https://puzz.link/p?kakuro/3/2/l9-m3c'), { code: 'truncated' });
  assert.throws(() => serialize(kakuro('. .', '. .'), { format: 'puzzlink' }), { code: 'cannot-write' });
});

test('pzpr agrees on the demo puzzle', () => {
  const demo = demoPuzzle('kakuro');
  assertOnlyAnswerPasses(demo, digitJudge(demo, 1));
});

test('the solver agrees with the reference solver', () => {
  const totals = fc.array(fc.constantFrom('', 4, 8, 9, 10, 11, 16), { minLength: 4, maxLength: 4 });
  const puzzles = totals.map(([a, b, c, d]) => kakuro(`x ${a || 7}, ${b},`, `,${c || 7} . .`, `,${d} . .`));
  return assertSolversAlwaysAgree(puzzles, 30);
});
