import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hint, parse } from '../../../src/engine.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const aqre = (grid, rooms) => puzzleOf('aqre', { grid, rooms });
const puzzle = aqre(['2....'], ['aaabb']);

test('a number counts the shaded cells of its room', () => {
  assertStatus(puzzle, { cells: '.11..' }, 'solved');
  assertBroken(puzzle, { cells: '111..' }, 'The room at r1c1 has too many shaded cells.');
  assertBroken(puzzle, { cells: '00...' }, 'The room at r1c1 has too few shaded cells.');
});

test('no four cells in a line are alike', () => {
  assertBroken(puzzle, { cells: '.1111' }, 'The four cells from r1c2 to r1c5 are all shaded.');
  assertBroken(
    aqre([...'....'], [...'aaaa']),
    { cells: '0 0 0 0' },
    'The four cells from r1c1 to r4c1 are all unshaded.',
  );
});

test('the shaded cells are connected', () => {
  assertBroken(puzzle, { cells: '101..' }, 'Some shaded cells are cut off from the rest.');
});

test('a full room spends its unshaded cells on its lines of four', async () => {
  const { name } = await hint(aqre(['7....', '.....'], ['aaaaa', 'aaaab']), {});
  assert.equal(name, 'Just enough to break the lines');
});

test('grid text and links', () => {
  assertSameWriting('aqre', '2 2\n0 -\n- -\n1 2\n1 2', 'aqre/2/2/o00g');
  assert.throws(() => parse('https://puzz.link/p?aqre/b/2/2/o00g'), { code: 'unsupported' });
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('aqre')));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'aaaaaaab'], { rows: [2, 2], cols: [4, 5] }).map((rooms) => {
      const grid = rooms.map((row) => row.map(() => ''));
      grid[0][0] = rooms[1][0] === 'a' ? '6' : '2';
      return aqre(grid, rooms);
    }),
    25,
  ));
