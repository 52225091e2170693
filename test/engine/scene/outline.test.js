import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Board } from '../../../src/model/board.ts';
import { outlinePath, outlines } from '../../../src/scene/outline.ts';

const board = new Board(5, 5);

function area(corners) {
  return corners.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = corners[(index + 1) % corners.length];
    return sum + (x * nextY - nextX * y) / 2;
  }, 0);
}

test('an inset outline stays inside at outer and inner corners', () => {
  assert.equal(outlinePath(board, [5, 0, 6], 0.1), 'M90 10 90 110 190 110 190 190 10 190 10 10z');
});

test('the outlines of any cells enclose exactly their area, holes and all', () => {
  fc.assert(
    fc.property(fc.subarray(board.all('cells')), (cells) => {
      const enclosed = outlines(board, cells).reduce((sum, corners) => sum + area(corners), 0);
      assert.equal(enclosed, cells.length);
    }),
  );
});
