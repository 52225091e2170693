import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, parse } from '../../../src/engine.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const tapa = (...grid) => puzzleOf('tapa', { grid });

const around = (clue) => tapa('. . .', `. ${clue} .`, '. . .');

test('a clue gives the runs around it, in any order', () => {
  assertStatus(around('5'), { cells: '111 1.1 ...' }, 'solved');
  assertStatus(around('31'), { cells: '111 ... .1.' }, 'in-progress');
  assertBroken(around('3'), { cells: '111 1.. ...' }, 'The 3 at r2c2 needs one run of 3 shaded cells around it.');
  const message = 'The 1-? at r2c2 needs separate runs of 1 and ? shaded cells around it.';
  assertBroken(around('1?'), { cells: '110 0.0 000' }, message);
});

test('a run does not go on beyond the rim', () => {
  const message = 'The 2 at r1c2 needs one run of 2 shaded cells around it.';
  assertBroken(tapa('.2.', '...', '...'), { cells: '1.1 ... ...' }, message);
});

test('a lone ? may be a 0', () => assertStatus(around('?'), { cells: '000 0.0 000' }, 'solved'));

test('the wall is connected, and fills no 2×2 block', () => {
  assertBroken(tapa('...'), { cells: '101' }, 'Some shaded cells are cut off from the rest.');
  assertBroken(tapa('..', '..'), { cells: '11 11' }, 'Shaded cells fill the 2×2 block at r1c1.');
});

test('grid text and links', () => {
  assertSameWriting('tapa', '2 4\n7 - 13 ?\n1111 12? 1??1 -', 'tapa/4/2/7ga9.9bod1g');
  assert.throws(() => parse('https://puzz.link/p?tapa/2/1/fzg'), { name: 'PuzzleError', message: /unexpected "fz"/ });
  assert.throws(() => around('16'), { name: 'PuzzleError', message: /up to four runs/ });
});

test('pzpr takes the links and answers of generated puzzles', async () => {
  for (const seed of [1, 2, 3]) assertOnlyAnswerPasses(await generate('tapa', { rows: 7, seed }), pzprAccepts);
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('tapa'), pzprAccepts));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'.'.repeat(24), ...'0235?', '11', '1?'], { rows: [3, 3] }).map((grid) => tapa(...grid)),
    25,
  ));
