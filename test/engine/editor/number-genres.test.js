import assert from 'node:assert/strict';
import { test } from 'node:test';
import { resized } from '../../../src/editor/sizing.ts';
import { dataOf, setterAt } from './support.js';

test('futoshiki: a setter drags signs, turns them and takes them away', () => {
  const setter = setterAt('futoshiki', [3, 3]).drag('r1c1 r1c2 r1c3');
  assert.deepEqual(setter.data.signs, ['r1c1 > r1c2', 'r1c2 > r1c3']);
  assert.deepEqual(dataOf(resized(setter.workshop.draft, [2, 2])).signs, ['r1c1 > r1c2']);
  assert.deepEqual(setter.drag('r1c2 r1c1').drag('r1c2 r1c3').data.signs, ['r1c2 > r1c1']);
  assert.equal(setter.erase('r1c1').data.signs, undefined);
});

test('str8ts: a setter blackens a cell and types into it in either order', () => {
  const setter = setterAt('str8ts', [3, 3]).drag('r1c1').type('2').use('Digit').drag('r1c2').type('3');
  assert.equal(setter.data.grid[0], '2x 3 .');
  assert.equal(setter.use('Black cell').drag('r1c2').drag('r1c1').data.grid[0], '2 3x .');
});

test("easyasabc: a setter types the puzzle's letters, and no others", () => {
  const { data } = setterAt('easyasabc', [3, 3]).drag('r0c2').type('cd').drag('r2c2').type('a1');
  assert.deepEqual([data.top, data.grid[1]], ['. c .', '. a .']);
});

test('cryptarithm: in the editor, its size is its words and the longest of them', () => {
  const { draft } = setterAt('cryptarithm', [4, 3]).workshop;
  assert.equal(dataOf(draft).equation, 'A + B + A = CCC');
  assert.equal(dataOf(resized(draft, [3, 4])).equation, 'A + B = CCCC');
});
