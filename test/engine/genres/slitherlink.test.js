import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const slitherlink = (...grid) => puzzleOf('slitherlink', { grid });

test('a half-drawn loop is in progress, and a closed one is solved', () => {
  assertStatus(slitherlink('3?'), { edgesH: '11 1.', edgesV: '1.1' }, 'in-progress');
  assertStatus(slitherlink('3?'), { edgesH: '11 11', edgesV: '1.1' }, 'solved');
});

test('an empty board is not solved', () => {
  assertStatus(slitherlink('0.'), {}, 'in-progress');
  assertBroken(slitherlink('.'), { edgesH: '0 0', edgesV: '00' }, 'There is no loop yet.');
});

test('a number limits its lines both ways', () => {
  assertBroken(slitherlink('1.'), { edgesH: '1. 1.' }, 'The 1 at r1c1 has too many lines around it.');
  assertBroken(slitherlink('3.'), { edgesH: '0. 0.' }, 'The 3 at r1c1 has too few lines around it.');
});

test('the loop never branches', () => {
  assertBroken(slitherlink('..'), { edgesH: '11 ..', edgesV: '.1.' }, 'The loop branches at the edge above r1c1.');
});

test('the loop has no dead end', () => {
  const message = 'The line at the edge above r1c1 comes to a dead end.';
  assertBroken(slitherlink('..'), { edgesH: '1. ..', edgesV: '0..' }, message);
});

test('a closed loop leaves no line out', () => {
  const message = 'The loop through the edge above r1c1 is closed, but leaves other lines out.';
  assertBroken(slitherlink('...'), { edgesH: '1.1 1..', edgesV: '11..' }, message);
});

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'........0122334'], { rows: [1, 3], cols: [2, 4] }).map((grid) => slitherlink(...grid)),
    30,
  ));
