import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const hashi = (...grid) => puzzleOf('hashi', { grid });

test('a single bridge that can still be doubled is no conflict', () => {
  assertStatus(hashi('2.2'), { edgesV: '.11.' }, 'in-progress');
  assertStatus(hashi('2.2'), { edgesV: '.22.' }, 'solved');
});

test('a number limits its bridges both ways', () => {
  assertBroken(hashi('1.?'), { edgesV: '.22.' }, 'The 1 at r1c1 has too many bridges.');
  assertBroken(hashi('3?', '??'), { edgesV: '.1.', edgesH: '.. 0.' }, 'The 3 at r1c1 has too few bridges.');
});

test('a bridge runs from island to island', () => {
  assertBroken(hashi('?.?'), { edgesV: '.10.' }, 'A bridge must run all of the way from r1c1 to r1c3.');
});

test('bridges do not cross', () => {
  assertBroken(
    hashi('??.', '?.?', '.?.'),
    { edgesH: '... .1. .1.', edgesV: '.... .22.' },
    'Bridges may not cross at r2c2.',
  );
});

test('all islands hang together', () => {
  const message = 'The island at r2c1 is cut off from some of the others.';
  assertBroken(hashi('11', '11'), { edgesH: '.. 00', edgesV: '.1. .1.' }, message);
  assertStatus(hashi('11', '11'), { edgesV: '.1. .1.' }, 'in-progress');
});

test('grid text and links', () => {
  assertSameWriting('hashi', '2 3\n2 - ?\n- - 8', 'hashi/3/2/2g.h8');
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('hashi')));

test('pzpr agrees on a ring of islands', () => assertOnlyAnswerPasses(hashi('3.4', '...', '1.2'), pzprAccepts));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'.......???1223'], { rows: [1, 3], cols: [2, 3] }).map((grid) => hashi(...grid)),
    40,
  ));
