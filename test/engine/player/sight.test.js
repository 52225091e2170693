import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/engine.ts';
import { Game } from '../../../src/player/game/game.ts';
import { enter, erase } from '../../../src/player/input/digits.ts';
import { Hand } from '../../../src/player/input/hand.ts';
import { Sight } from '../../../src/player/game/sight.ts';

const BLANK = '- - - -\n- - - -\n- - - -\n- - - -';

const seenBy = (puzzle, ...cells) => [...new Sight(new Game(puzzle)).seenBy(cells)].sort((a, b) => a - b);

test('a selection sees the cells that all of it sees', () => {
  const puzzle = parse(`4 4\n${BLANK}`, { genre: 'sudoku' });
  assert.deepEqual(seenBy(puzzle, 0), [1, 2, 3, 4, 5, 8, 12]);
  assert.deepEqual(seenBy(puzzle, 0, 10), [2, 8]);
  assert.deepEqual(seenBy(puzzle), []);
});

test('a cell sees the rest of its killer cage', () => {
  const sums = '10 - 7 -\n3 - - -\n10 - - -\n10 - - -';
  const cages = 'a a b b\nc a a b\nd d d d\ne e e e';
  const puzzle = parse(`4 4\n${sums}\n${cages}`, { genre: 'killer' });
  assert.ok(seenBy(puzzle, 0).includes(6));
});

test('a given under fog takes digits and pencil marks, and the right digit lifts the fog', () => {
  const data = { grid: ['1...', '....', '....', '....'], solution: ['1234', '3412', '2143', '4321'], fog: 'r4c4' };
  const game = new Game(parse({ genre: 'sudoku', data }));
  const hand = new Hand(game, (cell) => new Sight(game).hides(cell));
  hand.select([0]);
  assert.ok(enter(hand, 3, 'centre') && enter(hand, 2));
  assert.deepEqual([game.noteAt(0), new Sight(game).fogged.size], [{ centre: [3], digit: [2] }, 15]);
  erase(hand);
  assert.deepEqual(game.noteAt(0), { centre: [3] });
  enter(hand, 1);
  assert.equal(new Sight(game).fogged.size, 11);
  assert.equal(enter(hand, 2), false);
});
