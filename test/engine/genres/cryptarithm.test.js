import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check, parse, serialize, solve } from '../../../src/engine.ts';
import { Game } from '../../../src/player/game/game.ts';
import { enter } from '../../../src/player/input/digits.ts';
import { Hand } from '../../../src/player/input/hand.ts';
import { beginStroke } from '../../../src/player/input/strokes.ts';
import { assertBroken, assertStatus, marksOf } from '../../support/boards.js';
import { demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, engineSolutions } from '../../support/properties.js';
import { assertRefused } from '../../support/samples.js';

/** Its key is T, O, G and U. */
const puzzle = parse('TO + GO = OUT');
const marked = (key, carries = '.....') => ({ cells: `${carries} . . . . .${key}` });

async function keysOf(text) {
  const sum = parse(text);
  const { solutions } = await solve(sum);
  const key = sum.board.floor().filter((cell) => cell >= sum.cols);
  return solutions.map(({ cells }) => key.map((cell) => cells.flat()[cell]).join(''));
}

test('a sum is read as it stands, in any spelling', async () => {
  assert.deepEqual(await keysOf('SEND + MORE = MONEY'), ['95671082']);
  for (const text of ['to+go=out', 'OUT = TO + GO', '  TO\n+ GO\n= OUT\n', 'TO + GO == OUT']) {
    assert.equal(serialize(parse(text), { format: 'text' }), 'TO + GO = OUT');
  }
});

test('differences, digits and many words', async () => {
  assert.deepEqual(await keysOf('OUT − GO = TO'), ['1028']);
  assert.deepEqual(await keysOf('A7 + 5 = 4B'), ['32']);
  assert.deepEqual(await keysOf('ABC + ABC + ABC = CCC'), ['185']);
});

test('what is no sum is refused by its cause', () => {
  assertRefused('AB * C = DE', 'unsupported', /sums and differences/);
  assertRefused('A + B - C = D', 'unsupported', /not both/);
  assertRefused('A + B = C + D', 'invalid', /one result/);
  assertRefused('A + = C', 'invalid', /"" is not a word/);
  assertRefused('ABCDE + FGHIJ = K', 'invalid', /letters, not 11/);
  assertRefused('A + B\nC + D = E', 'invalid', /"B C" is not a word/, 'cryptarithm');
  assertRefused('SEND + MORE', 'invalid', /one result/, 'cryptarithm');
});

test('the key solves it, with or without the carries', () => {
  assertStatus(puzzle, marked('2180'), 'solved');
  assertStatus(puzzle, marked('2180', '..10.'), 'solved');
  assert.equal(check(puzzle, marksOf(marked('2180', '..11.'))).status, 'contradicted');
});

test('letters differ, no number starts with 0, and the columns add up', () => {
  assertBroken(puzzle, marked('..33'), 'G and U cannot share the digit 3.');
  assertBroken(puzzle, marked('..0.'), 'G starts a number, and no number starts with 0.');
  assertBroken(puzzle, marked('31..', '..1..'), 'In the units, O + O must end in T, and carry its tens.');
});

test('a press on a letter of the sum picks its cell in the key', () => {
  const game = new Game(puzzle);
  const hand = new Hand(game, () => false);
  beginStroke(hand, [3.5, 2.5], {});
  enter(hand, 8);
  assert.equal(game.values[puzzle.board.cell(5, 3)], 8);
});

test('the demo puzzle has one solution', () => assert.equal(engineSolutions(demoPuzzle('cryptarithm')).length, 1));

test('the solver agrees with the reference solver', () => {
  const word = fc.stringMatching(/^[ABC1]{1,2}$/);
  const texts = fc.tuple(word, fc.constantFrom('+', '-'), word, fc.constant('='), word).map((parts) => parts.join(' '));
  return assertSolversAlwaysAgree(
    texts.filter((text) => /[A-C]/.test(text)).map((text) => parse(text)),
    40,
  );
});
