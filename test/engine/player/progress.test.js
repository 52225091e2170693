import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { PuzzleError, parse } from '../../../src/engine.ts';
import { formatTime } from '../../../src/player/game/clock.ts';
import { Game } from '../../../src/player/game/game.ts';
import { readProgress } from '../../../src/player/game/progress.ts';

const puzzle = parse('4 4\n1 - - -\n- - 1 2\n- 1 - 3\n4 - 2 -', { genre: 'sudoku' });
const throughJson = (value) => JSON.parse(JSON.stringify(value));
const contentOf = (game) => throughJson([[...game.values], [...game.notes].sort(), [...game.struck].sort()]);

const cell = fc.nat(15);
const change = fc.oneof(
  fc.tuple(cell, fc.constantFrom(-1, 1, 2, 3, 4)),
  fc.tuple(cell, fc.constantFrom({}, { corner: [1] }, { centre: [2, 4], colours: [9] })),
  fc.tuple(fc.integer({ min: 16, max: 55 }), fc.constantFrom({}, { pen: ['along', 'cross'] })),
  fc.tuple(fc.constantFrom('a', 'b'), fc.boolean()),
);
const gestures = fc.array(fc.oneof(fc.array(change, { maxLength: 1 }), fc.constantFrom('restart', 'undo', 'redo')));

function played(steps) {
  const game = new Game(puzzle);
  for (const step of steps) {
    if (typeof step === 'string') game[step]();
    else game.play(step);
  }
  return game;
}

test('a restored game undoes to the start and redoes to where it was', () => {
  const property = fc.property(gestures, (steps) => {
    const game = played(steps);
    const restored = new Game(puzzle);
    restored.restore(readProgress(puzzle, throughJson(game.progress)));
    assert.deepEqual(contentOf(restored), contentOf(game));
    let undone = 0;
    for (; restored.canUndo; undone++) restored.undo();
    assert.deepEqual(contentOf(restored), contentOf(new Game(puzzle)));
    for (; undone > 0; undone--) restored.redo();
    assert.deepEqual(contentOf(restored), contentOf(game));
  });
  fc.assert(property, { seed: 1 });
});

test('a cancelled gesture leaves no trace', () => {
  const property = fc.property(gestures, fc.array(change), (steps, changes) => {
    const game = played(steps);
    const before = [contentOf(game), game.moves, game.canRedo];
    for (const each of changes) game.sketch([each]);
    game.cancel();
    assert.equal(game.commit(), false);
    assert.deepEqual([contentOf(game), game.moves, game.canRedo], before);
  });
  fc.assert(property, { seed: 1 });
});

test('progress with any part replaced is refused by a PuzzleError, or is a game that the board can hold', () => {
  const partsOf = (json) =>
    typeof json === 'object' && json ? Object.keys(json).flatMap((key) => [[json, key], ...partsOf(json[key])]) : [];
  const junk = fc.oneof(fc.jsonValue(), fc.integer({ min: -2, max: 90 }));
  const outcomes = new Set();
  const property = fc.property(gestures, fc.nat(), junk, (steps, choice, replacement) => {
    const json = throughJson(played(steps).progress);
    const parts = partsOf(json);
    const [parent, key] = parts[choice % parts.length];
    parent[key] = replacement;
    const game = new Game(puzzle);
    try {
      game.restore(readProgress(puzzle, json));
    } catch (error) {
      outcomes.add('refused');
      return assert.ok(error instanceof PuzzleError, error);
    }
    outcomes.add('opened');
    for (let more = true; more; more = game.canUndo, game.undo()) {
      game.values.forEach((value, at) => {
        assert.ok(value === puzzle.start[at] || (puzzle.start[at] === -1 && value >= 1 && value <= 4));
      });
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
  assert.equal(outcomes.size, 2);
});

test('progress of a later version asks for a newer player', () => {
  assert.throws(() => readProgress(puzzle, { version: 2 }), { code: 'newer-version' });
});

test('times are written as on a clock', () => {
  assert.deepEqual([999, 247_000, 3_847_000].map(formatTime), ['0:00', '4:07', '1:04:07']);
});
