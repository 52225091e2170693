import { test } from 'node:test';
import fc from 'fast-check';
import { Board, range } from '../../../src/model/board.ts';
import { matching } from '../../../src/rules/counting/matching.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

const region = range(6);

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    fc.array(fc.shuffledSubarray(region, { maxLength: 4 }), { maxLength: 6 }).map((lists) => ({
      board: new Board(2, 6).setFloor(region),
      constraints: [matching({ region, choices: new Map(lists.map((list, index) => [6 + index, list])), wording })],
      clues: lists,
    })),
  ));
