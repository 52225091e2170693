import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse, serialize } from '../../../src/engine.ts';
import { Game } from '../../../src/player/game/game.ts';
import { readProgress } from '../../../src/player/game/progress.ts';
import { FOUR, fpuzzlesLink, openPad, padJson } from '../../support/sudoku-links.js';

/** Version 1 gave this 4×4 the digits 1 to 7. */
const NARROWED = fpuzzlesLink({ ruleset: 'Cage totals are numbers from 1 to 7.' });

/** Steps are written as JSON without the outer brackets. */
function stored(state, undo = [], redo = []) {
  const stepOf = (changes) => JSON.parse(`[${changes}]`);
  const history = { undo: undo.map(stepOf), redo: redo.map(stepOf) };
  return { version: 1, elapsed: 5, moves: 3, hints: 0, state: stepOf(state), ...history };
}

function resume(puzzle, progress) {
  const game = new Game(puzzle);
  game.restore(readProgress(puzzle, progress));
  return game;
}

const contentOf = (game, cell) => [game.values[cell], game.noteAt(cell)];

test('a stored digit that is now too high becomes a centre mark, and high pencil marks are kept', () => {
  for (const puzzle of [parse(NARROWED), parse(serialize(parse(NARROWED)))]) {
    const game = resume(puzzle, stored('[0,2], [1,7], [1,{"colours":[3]}], [2,{"centre":[3,6],"corner":[5]}]'));
    const expected = stored('[0,2], [2,{"corner":[5],"centre":[3,6]}], [1,{"centre":[7],"colours":[3]}]');
    assert.deepEqual(game.progress.state, expected.state);
    assert.deepEqual(resume(puzzle, game.progress).progress, game.progress);
  }
});

test('undo and redo go through such digits as they did', () => {
  // The solver pencilled a 1, entered 6, then 7, then 2, and took the last step back.
  const game = resume(parse(NARROWED), stored('[1,7], [1,{"centre":[1]}]', ['[1,{}]', '[1,-1]', '[1,6]'], ['[1,2]']));
  const after = (...steps) =>
    steps.map((step) => {
      game[step]();
      return contentOf(game, 1);
    });
  assert.deepEqual(after('redo', 'undo', 'undo', 'undo', 'undo', 'redo', 'redo'), [
    [2, { centre: [1] }],
    [-1, { centre: [1, 7] }],
    [-1, { centre: [1, 6] }],
    [-1, { centre: [1] }],
    [-1, {}],
    [-1, { centre: [1] }],
    [-1, { centre: [1, 6] }],
  ]);
});

test('a stored digit in what is now the margin, or under a given letter, is kept as a centre mark', () => {
  const blank = Array(5).fill({});
  const cells = [...Array(4).fill(blank), blank.with(0, { value: 2 })];
  const margined = resume(parse({ cells, regions: [padJson(FOUR).regions.flat()] }), stored('[4,5]', ['[4,-1]']));
  assert.deepEqual(margined.noteAt(4), { centre: [5] });
  margined.undo();
  assert.deepEqual(margined.progress.state, []);

  const lettered = resume(openPad('a234 34a2 2a43 432a', { givens: 'a' }), stored('[0,3], [1,2]'));
  assert.deepEqual(contentOf(lettered, 0), [1, { centre: [3] }]);
  assert.deepEqual(contentOf(lettered, 1), [2, {}]);
});

test('damaged progress is still refused', () => {
  assert.throws(() => resume(parse(fpuzzlesLink({})), stored('[1,7]')), { message: /damaged/ });
  for (const state of ['[1,-2]', '[1,1.5]', '[999,1]', '[1,7], [1,{"centre":"x"}]', 'null']) {
    assert.throws(() => resume(parse(NARROWED), stored(state)), { message: /damaged/ }, state);
  }
});
