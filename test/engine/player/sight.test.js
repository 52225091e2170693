import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/engine.ts';
import { Game } from '../../../src/player/game/game.ts';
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
