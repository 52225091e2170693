import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const masyu = (...grid) => puzzleOf('masyu', { grid });

test('a half-drawn loop is in progress, and a closed one is solved', () => {
  const puzzle = masyu('bw.', '...', '...');
  assertStatus(puzzle, { edgesH: '... 1..', edgesV: '.1..' }, 'in-progress');
  assertStatus(puzzle, { edgesH: '... 1.1 1.1', edgesV: '.11. .... .11.' }, 'solved');
});

test('the loop goes straight through a white pearl', () => {
  const message = 'The loop must go straight through the white pearl at r2c2.';
  assertBroken(masyu('...', '.w.', '...'), { edgesH: '... .1.', edgesV: '.... .1..' }, message);
});

test('the loop turns beside a white pearl', () => {
  const message = 'The loop must turn just before or just after the white pearl at r1c3.';
  assertBroken(masyu('..w..', '.....'), { edgesV: '.1111.' }, message);
});

test('the loop turns on a black pearl', () => {
  assertBroken(
    masyu('..b..', '.....', '.....'),
    { edgesV: '..11..' },
    'The loop must turn on the black pearl at r1c3.',
  );
});

test('the loop goes straight beside a black pearl', () => {
  const message = 'The loop must go straight through the cells just before and after the black pearl at r1c1.';
  assertBroken(masyu('b..', '...', '...'), { edgesH: '... .1.', edgesV: '.1..' }, message);
});

test('the loop passes every pearl', () => {
  const loopElsewhere = { edgesH: '0000 1100 0000', edgesV: '01000 01000 00000' };
  assertBroken(masyu('....', '....', '...b'), loopElsewhere, 'The loop must turn on the black pearl at r3c4.');
});

test('the loop has no branch and no dead end', () => {
  assertBroken(masyu('...', '...'), { edgesH: '... .1.', edgesV: '.11.' }, 'The loop branches at r1c2.');
  assertBroken(masyu('...', '...'), { edgesH: '... 0..', edgesV: '.1..' }, 'The line at r1c1 comes to a dead end.');
});

test('there is only one loop', () => {
  const message = 'The loop through r1c1 is closed, but leaves other lines out.';
  assertBroken(masyu('....', '....'), { edgesH: '.... 1111', edgesV: '.1.1. .1.1.' }, message);
});

test('grid text and links', () => {
  assertSameWriting('masyu', '2 4\nb w - -\n- - - w', 'mashu/4/2/l03');
});

test('the demo puzzle has one answer, and pzpr agrees', () => assertOnlyAnswerPasses(demoPuzzle('masyu'), pzprAccepts));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'............wwb'], { rows: [1, 4], cols: [2, 4] }).map((grid) => masyu(...grid)),
    30,
  ));
