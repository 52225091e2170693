import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { digitJudge } from '../../support/digit-judge.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const BLANK = { top: '. . .', bottom: '. . .', left: '. . .', right: '. . .', grid: ['...', '...', '...'] };
const skyscrapers = (clues) => puzzleOf('skyscrapers', { ...BLANK, ...clues });

test('each side looks inwards', () => {
  const cells = '123 231 312';
  assertStatus(skyscrapers({ top: '3 2 1', bottom: '1 2 2', left: '3 2 1', right: '1 2 2' }), { cells }, 'solved');
  assertBroken(skyscrapers({ top: '2 . .' }), { cells }, 'The 2 above column 1 sees too many skyscrapers.');
  assertBroken(skyscrapers({ bottom: '2 . .' }), { cells }, 'The 2 below column 1 sees too few skyscrapers.');
  assertBroken(skyscrapers({ left: '. 1 .' }), { cells }, 'The 1 left of row 2 sees too many skyscrapers.');
  assertBroken(skyscrapers({ right: '. . 3' }), { cells }, 'The 3 right of row 3 sees too few skyscrapers.');
});

test('no height repeats in a line, and givens stay', () => {
  assertBroken(skyscrapers(), { cells: '1.. ... 1..' }, 'Column 1 has more than one 1.');
  assertBroken(skyscrapers({ grid: ['2..', '...', '...'] }), { cells: '1..' }, 'r1c1 is given as 2.');
});

test('text and links hold the same clues, with or without givens', () => {
  const sides = '3 3 3\n3 - ?\n- - -\n- 2 -\n- - 1';
  assertSameWriting('skyscrapers', `${sides}\n- - -\n- - -\n- - -`, 'skyscrapers/3/3/3g.j2i1');
  assertSameWriting('skyscrapers', `${sides}\n- - -\n- 3 -\n- - -`, 'skyscrapers/3/3/3g.j2i1j3j');
});

test('clues that do not fit the grid are refused', () => {
  assert.throws(() => skyscrapers({ top: '1 2' }), { name: 'PuzzleError', message: /top side needs 3 entries/ });
  assert.throws(() => skyscrapers({ left: '4 . .' }), { name: 'PuzzleError', message: /a clue up to 3/ });
  assert.throws(() => skyscrapers({ grid: ['4..', '...', '...'] }), { name: 'PuzzleError', message: /r1c1 holds 4/ });
  assert.throws(() => parse('2 2 1\n- -\n- -\n- -\n- -\n- -\n- -', { genre: 'skyscrapers' }), { code: 'unsupported' });
});

test('pzpr agrees on the demo puzzle', () => {
  const demo = demoPuzzle('skyscrapers');
  assertOnlyAnswerPasses(demo, digitJudge(demo));
});

test('the solver agrees with the reference solver', () => {
  const sides = gridsOf([...'..........1223'], { rows: [4, 4] });
  const grid = Array(4).fill('....');
  return assertSolversAlwaysAgree(
    sides.map(([top, bottom, left, right]) => skyscrapers({ top, bottom, left, right, grid })),
    30,
  );
});
