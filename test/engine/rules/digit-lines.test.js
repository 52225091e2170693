import { test } from 'node:test';
import fc from 'fast-check';
import { Board } from '../../../src/model/board.ts';
import { consecutive } from '../../../src/rules/digits/consecutive.ts';
import { contains } from '../../../src/rules/digits/contains.ts';
import { distinct } from '../../../src/rules/digits/distinct.ts';
import { sandwich } from '../../../src/rules/sums/sandwich.ts';
import { xSum } from '../../../src/rules/sums/x-sum.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';
import { between } from '../../support/rows.js';

/** One row of cells with `count` digits from `lowest`, under each of the constraints. */
function row(length, lowest, count, ...makers) {
  const board = new Board(1, length);
  const region = board.all('cells');
  board.setFloor(region, lowest, lowest + count - 1);
  return { board, constraints: makers.map(([rule, terms]) => rule({ region, wording, ...terms })) };
}

const houses = fc.tuple(between(2, 5), between(0, 1), between(0, 11));

test('consecutive', () =>
  assertSolversAlwaysAgree(
    fc
      .tuple(between(1, 4), between(0, 1), between(2, 6))
      .map((shape) => row(...shape, [consecutive, { distinct: true }])),
    30,
  ));

test('contains', () =>
  assertSolversAlwaysAgree(
    fc
      .tuple(between(1, 4), fc.array(between(1, 5), { maxLength: 4 }))
      .map(([length, wanted]) => row(length, 1, 4, [contains, { wanted }])),
    30,
  ));

test('sandwich', () =>
  assertSolversAlwaysAgree(
    houses.map(([size, lowest, total]) =>
      row(size, lowest, size, [distinct], [sandwich, { crusts: [lowest, lowest + size - 1], total }]),
    ),
    40,
  ));

test('x-sum', () =>
  assertSolversAlwaysAgree(
    houses.map(([size, lowest, total]) => row(size, lowest, size, [distinct], [xSum, { total }])),
    40,
  ));
