import { test } from 'node:test';
import fc from 'fast-check';
import { Board } from '../../../src/model/board.ts';
import { loop } from '../../../src/rules/loops/loop.ts';
import { wording } from '../../support/boards.js';
import { assertSolversAlwaysAgree } from '../../support/properties.js';

const SIZES = { along: [2, 4], across: [3, 5] };

for (const [route, size] of Object.entries(SIZES)) {
  test(`the solver agrees with the reference solver on a loop ${route} edges, some of them missing`, () =>
    assertSolversAlwaysAgree(
      fc.array(fc.nat(21), { maxLength: 16, size: 'max' }).map((missing) => {
        const board = new Board(...size);
        const edges = route === 'along' ? board.all('edgesH', 'edgesV') : board.innerEdges();
        const region = edges.filter((_, index) => !missing.includes(index));
        return {
          board: board.setFloor(region),
          constraints: [loop({ board, route, region, wording })],
          clues: missing,
        };
      }),
      25,
    ));
}
