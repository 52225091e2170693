import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setterAt } from './support.js';

test('a setter of Shingoki places a circle and types its number', () => {
  const typed = (keys) =>
    setterAt('shingoki').use('Black circle').drag('r1c1').type(keys).workshop.draft.clues.grid[0][0];
  assert.deepEqual(['', '4', '12', '43', '4w'].map(typed), ['b', 'b4', 'b12', 'b3', 'w4']);
});

test('a setter of Slant reaches the corners on the far rim', () => {
  const { data } = setterAt('slant', [2, 2]).drag('r1c1').type('1').drag('r3c3').type('0');
  assert.deepEqual(data.grid, ['1 . .', '. . .', '. . 0']);
});

test('a setter of Battleships starts with the usual fleet, and stamps pieces', () => {
  const { data } = setterAt('battleships', [2, 3]).use('Left end').drag('r1c1').drag('r0c2').type('2');
  assert.deepEqual(data, { fleet: [4, 3, 2, 1], top: '. 2 .', left: '. .', grid: ['w . .', '. . .'] });
});
