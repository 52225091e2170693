import assert from 'node:assert/strict';
import { test } from 'node:test';
import { range } from '../../../src/model/board.ts';
import { count } from '../../../src/rules/counting/count.ts';
import { solve } from '../../../src/solver/solve.ts';
import { assertBroken, assertStatus, puzzleOf, wording } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const fillomino = (...grid) => puzzleOf('fillomino', { grid });
const puzzle = fillomino('2..', '..?');

test('a region needs no given, and a ? may be any number', () => {
  assertStatus(puzzle, { cells: '22. ...' }, 'in-progress');
  assertStatus(puzzle, { cells: '224 444' }, 'solved');
});

test('a region has as many cells as its number', () => {
  assertBroken(puzzle, { cells: '222 ...' }, 'The region of 2s at r1c1 is too large.');
  assertBroken(puzzle, { cells: '23. 1..' }, 'The region of 2s at r1c1 has no room for 2 cells.');
});

test('a hidden region may be far larger than every given', async () => {
  const corridor = fillomino(`1${'.'.repeat(20)}1`);
  const region = range(20, 1);
  const noSmallRegions = range(15, 1).map((value) => count({ region, value, max: 0, wording }));
  const sketch = (breadth) => {
    const design = corridor.sketch(breadth);
    return { ...design, constraints: [...design.constraints, ...noSmallRegions] };
  };
  const { solutions, complete } = await solve({ ...corridor, sketch });
  assert.deepEqual([complete, solutions], [true, [{ cells: [[1, ...region.map(() => 20), 1]] }]]);
});

test('grid text and links', () => {
  assertSameWriting('fillomino', '2 3\n2 - -\n- ? 16', 'fillomino/3/2/2i.-10');
});

test('the demo puzzle has one answer', () => assertOnlyAnswerPasses(demoPuzzle('fillomino')));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'.......122345'], { rows: [1, 3] }).map((grid) => fillomino(...grid)),
    40,
  ));
