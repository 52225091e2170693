import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Board, range } from '../../../src/model/board.ts';
import { DIRECTIONS } from '../../../src/model/coord.ts';
import { sight } from '../../../src/rules/counting/sight.ts';
import { surfeit } from '../../../src/rules/counting/surfeit.ts';
import { surplus } from '../../../src/rules/counting/surplus.ts';
import { anchored } from '../../../src/rules/regions/anchored.ts';
import { shapesIn } from '../../../src/rules/shapes/patch-shapes.ts';
import { patch, unlikePatches } from '../../../src/rules/shapes/patch.ts';
import { givenAt } from '../../../src/rules/values/given.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAgree, assertSolversAlwaysAgree } from '../../support/properties.js';
import { between } from '../../support/rows.js';

/** One constraint, whose region is all of the floor. */
function designOf(board, rule, terms) {
  board.setFloor(terms.region);
  return { board, constraints: [rule({ board, wording, ...terms })] };
}

test('sight', () =>
  assertSolversAlwaysAgree(
    fc.tuple(between(0, 19), between(0, 8)).map(([about, total]) => {
      const board = new Board(4, 5);
      const arms = DIRECTIONS.map((step) => board.ray(about, step));
      return designOf(board, sight, { region: arms.flat(), about, arms, total });
    }),
    30,
  ));

test('surplus', () =>
  assertSolversAlwaysAgree(
    fc.tuple(between(0, 7), between(-4, 5)).map(([cut, amount]) => {
      const sides = [range(cut), range(7 - cut, cut)];
      return designOf(new Board(1, 7), surplus, { region: range(7), sides, amount });
    }),
    30,
  ));

test('surfeit', () => {
  const groups = [range(3), range(3, 3)];
  const counts = [-1, 0, 1, 2].map(
    (spare) =>
      assertSolversAgree(designOf(new Board(1, 8), surfeit, { region: range(8), groups, value: 0, spare })).length,
  );
  assert.deepEqual(counts, [0, 16, 80, 176]);
});

test('anchored', () => {
  const board = new Board(3, 3);
  // The middle is adrift where its four neighbours are 0, whatever the corners hold.
  assert.equal(assertSolversAgree(designOf(board, anchored, { region: board.all('cells') }), 40).length, 512 - 16);
});

test('a patch in a room with few shapes', () =>
  assertSolversAlwaysAgree(
    fc
      .tuple(fc.subarray(range(9), { minLength: 1 }), fc.option(between(1, 5), { nil: undefined }))
      .map(([region, size]) => designOf(new Board(3, 3), patch, { region, size })),
    30,
  ));

test('a patch in a room with too many shapes to list', () => {
  for (const [rows, cols, size, givens] of [
    [3, 4, undefined, { 0: 1, 5: 0, 7: 0 }],
    [5, 5, 5, { 0: 1, 6: 0 }],
  ]) {
    const board = new Board(rows, cols);
    const region = board.all('cells');
    assert.equal(shapesIn(board, region, size), undefined);
    const design = designOf(board, patch, { region, size });
    design.constraints.unshift(...Object.entries(givens).map(([cell, value]) => givenAt(board, Number(cell), value)));
    assert.ok(assertSolversAgree(design, 20).length > 1);
  }
});

test('patches of unlike size', () => {
  const board = new Board(1, 5).setFloor(range(5));
  const rooms = [range(3), range(2, 3)];
  const constraints = [
    ...rooms.map((region) => patch({ board, region, wording })),
    unlikePatches({ region: range(5), rooms, wording }),
  ];
  // Of 6 × 3 ways, 3 × 2 have one cell twice, and 2 × 1 two cells twice.
  assert.equal(assertSolversAgree({ board, constraints }).length, 10);
});
