import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withoutTile } from '../../../src/genres/tiles/editing/panel.ts';
import { dataOf, draftFrom, setterAt } from './support.js';

test('Pipes: a drag lays a pipe or removes it, and a click turns a tile', () => {
  const setter = setterAt('pipes', [2, 2]).drag('r1c1 r1c2 r2c2');
  assert.deepEqual(setter.data.grid, ['1 c', '. 2']);
  assert.deepEqual(setter.drag('r2c2 r1c2').drag('r1c1').data.grid, ['8 4', '. .']);
});

test('Packing: a drag adds its shape to the stock', () => {
  const setter = setterAt('packing', [3, 3])
    .use('Add a piece')
    .drag('r1c1 r1c2')
    .drag('r2c2 r3c2')
    .drag('r1c1 r2c1 r2c2');
  assert.deepEqual(setter.data.pieces, ['AA', 'A/A', 'B./BB']);
  assert.equal(setter.use('Letter').drag('r1c1').type('bz').data.grid[0], 'B . .');
});

test('Tiles: givens are typed, and follow when a tile is removed', () => {
  assert.equal(setterAt('tiles', [1, 2]).drag('r1c1').type('2e').data.grid[0], '2e .');
  const draft = draftFrom('tiles', { grid: ['1 2 3e x'], tiles: Array(3).fill({ edges: 'a b a a', rotate: true }) });
  assert.deepEqual(dataOf(withoutTile(draft, 1)).grid, ['1 . 2e x']);
});
