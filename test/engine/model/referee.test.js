import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { say, listOf, sentence, t } from '../../../src/model/phrase.ts';
import { Referee, check } from '../../../src/model/referee.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { forAll } from '../../support/properties.js';

const akari = puzzleOf('akari', { grid: ['...', '.2.', '..x'] });

test('values where no mark goes are ignored', () => {
  assertStatus(puzzleOf('akari', { grid: ['.2.'] }), { cells: '171' }, 'solved');
});

test('a value that a position cannot take is a violation', () => {
  assertBroken(akari, { cells: '2' }, 'r1c1 cannot hold 2.');
});

test('marks of the wrong shape are refused by name', () => {
  for (const marks of [null, [], { cells: 1 }, { cells: [[0, 0, 0, 0]] }, { cells: [['1']] }, { cells: [[0.5]] }]) {
    assert.throws(() => check(akari, marks), { name: 'PuzzleError', code: 'invalid-marks' });
  }
});

test('judging move by move agrees with judging afresh', () => {
  const move = fc.tuple(fc.constantFrom(...akari.board.floor()), fc.constantFrom(-1, 0, 1));
  const verdict = (referee) => [referee.status, referee.violations.map(({ message }) => say(message)).sort()];
  return forAll(fc.array(move, { minLength: 12 }), (moves) => {
    const referee = new Referee(akari);
    for (const change of moves) {
      referee.update([change]);
      assert.deepEqual(verdict(referee), verdict(new Referee(akari, referee.values)));
    }
  });
});

test('phrases are translated part by part', () => {
  const german = { 'row {0}': 'Zeile {0}', '{0} and {1}': '{0} und {1}', 'look at {0}.': 'sieh dir {0} an.' };
  assert.equal(
    sentence(t`look at ${listOf([t`row ${1}`, 'r2c2', 'r3c3'])}.`, german),
    'Sieh dir Zeile 1, r2c2 und r3c3 an.',
  );
});
