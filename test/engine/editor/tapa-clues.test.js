import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setterAt } from './support.js';

test('a setter types one run after another, for as long as they fit', () => {
  const setter = setterAt('tapa', [2, 3]).drag('r1c1').type('1?2').drag('r1c2').type('44').drag('r1c3').type('9');
  assert.equal(setter.data.grid[0], '1?2 4 .');
});
