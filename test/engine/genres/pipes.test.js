import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { hint, parse, serialize } from '../../../src/engine.ts';
import { labelsOf, tokenOf, turned } from '../../../src/genres/pipes/pipe.ts';
import { Game } from '../../../src/player/game/game.ts';
import { Hand } from '../../../src/player/input/hand.ts';
import { playKey } from '../../../src/player/input/keys.ts';
import { beginStroke } from '../../../src/player/input/strokes.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';
import { assertRefused } from '../../support/samples.js';

const of = (...grid) => puzzleOf('pipes', { grid });

test('a quarter turn takes each opening clockwise', () => {
  for (let pipe = 0; pipe < 16; pipe++) {
    const [up, right, down, left] = labelsOf(pipe);
    assert.deepEqual(labelsOf(turned(pipe, 1)), [left, up, right, down]);
  }
});

test('pipes meet, keep off the rim, hang together and form no loop', () => {
  const row = of('2 5 4');
  assertStatus(row, { cells: '1..' }, 'solved');
  assertStatus(row, { cells: '.0.' }, 'in-progress');
  const hook = of('1 c', '. 2');
  assertBroken(of('3 .', '. .'), { cells: '0. ..' }, 'The bend at r1c1 points off the board.');
  assertStatus(hook, { cells: '.. ..' }, 'solved');
  assertBroken(of('9 c', '3 4'), { cells: '00 01' }, 'A pipe ends between r2c1 and r2c2.');
  assertBroken(of('9 c', '3 6'), { cells: '00 00' }, 'The pipes form a loop through r1c1.');
  assertBroken(of('1 4', '1 4'), { cells: '00 00' }, 'The pipe at r2c1 is cut off from the rest.');
  assertOnlyAnswerPasses(demoPuzzle('pipes'));
});

test('the solver agrees with the reference solver', async () => {
  const ambiguous = of('1 c 8', '9 f 6', '2 3 4');
  const cases = fc.array(fc.boolean(), { minLength: 12, maxLength: 12 }).map((laid) => {
    const pipes = Array(9).fill(0);
    laid.forEach((isLaid, index) => {
      const [from, step, out, back] = index < 6 ? [index, 3, 8, 2] : [index - 6 + ((index - 6) >> 1), 1, 1, 4];
      if (isLaid) [pipes[from], pipes[from + step]] = [pipes[from] | out, pipes[from + step] | back];
    });
    return of(...[0, 3, 6].map((first) => pipes.slice(first, first + 3).map(tokenOf)));
  });
  await assertSolversAlwaysAgree(fc.oneof({ arbitrary: cases, weight: 9 }, fc.constant(ambiguous)));
});

test('a game ID of Net gives its width first', () => {
  const puzzle = parse('3x2:8c8376');
  assert.equal(serialize(puzzle, { format: 'text' }).trim(), '2 3\n8 c 8\n3 7 6');
  assertRefused('3x2w:8c8376', 'unsupported', /wrap/, 'pipes');
  assertRefused('3x2:8vc8376', 'unsupported', /barriers/, 'pipes');
  assertRefused('3x2:8c837', 'truncated', /5 tiles/, 'pipes');
  assertRefused('3x2:8c837z', 'invalid', /"z"/, 'pipes');
  assertRefused('300x2:8c', 'too-large', /limit/, 'pipes');
});

test('a hint names the way that a tile lies', async () => {
  const { text } = await hint(of('1 a 4'), {});
  assert.match(text, /^r1c1 must be pointing right, because no pipe may point off the board. r1c2 must be level/);
});

test('presses and keys turn a tile either way, unless it is locked', () => {
  const game = new Game(of('1 c', '. 8'));
  const hand = new Hand(game, () => false);
  const press = (how = {}) => (beginStroke(hand, [0.5, 0.5], how), game.commit(), game.values[0]);
  const key = (name, shift = false) => (playKey(hand, { name, shift }), game.values[0]);
  assert.deepEqual([press(), press({ tap: true }), press({ secondary: true })], [1, 2, 1]);
  assert.deepEqual([press({ adds: true }), press(), key(' '), key('l'), key(' ')], [1, 1, 1, 1, 2]);
  assert.deepEqual([key('x'), key('Enter', true), key('x'), key('l'), key('Delete'), key(' ')], [1, 0, 3, 3, -1, 1]);
  hand.brush = 1;
  beginStroke(hand, [0.5, 0.5], {}).move([1.5, 0.5]);
  game.commit();
  assert.deepEqual([game.values[1], game.noteAt(1), key(' ')], [0, { digit: [0] }, 1]);
  game.undo();
  assert.deepEqual([game.values[1], game.notes.size], [-1, 0]);
});
