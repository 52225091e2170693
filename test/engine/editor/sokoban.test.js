import assert from 'node:assert/strict';
import { test } from 'node:test';
import { resized } from '../../../src/editor/sizing.ts';
import { dataOf, draftFrom } from './support.js';

const rowsAt = (grid, size) => dataOf(resized(draftFrom('sokoban', { grid }), size)).grid;

test('the wall around a Sokoban room follows the size of the board', () => {
  assert.deepEqual(rowsAt(['#####', '#@$.#', '#####'], [4, 6]), ['######', '#@$. #', '#    #', '######']);
  assert.deepEqual(rowsAt(['######', '#@$. #', '#    #', '######'], [3, 5]), ['#####', '#@$.#', '#####']);
});

test('a level of another shape keeps its own walls', () => {
  assert.deepEqual(rowsAt([' ### ', '#@$.#', ' ### '], [3, 6]), [' ###  ', '#@$.# ', ' ###  ']);
});
