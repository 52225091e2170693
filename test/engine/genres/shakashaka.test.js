import { test } from 'node:test';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const shakashaka = (...grid) => puzzleOf('shakashaka', { grid });

test('white areas may be upright or tilted, and white cells need no mark', () => {
  assertStatus(shakashaka('..x.', '..1.'), { cells: '12.. 43..' }, 'solved');
  assertStatus(shakashaka('..x.', '..1.'), { cells: '12.. 4...' }, 'in-progress');
  assertStatus(shakashaka('..x', '...', 'x..'), { cells: '12. 4.2 .43' }, 'solved');
});

test('a white area is a rectangle', () => {
  const at = (corner) => `The white area at the ${corner} cannot be a rectangle.`;
  assertBroken(shakashaka('..', '.x'), { cells: '00 0.' }, at('top left corner of r2c2'));
  assertBroken(shakashaka('...', '...', '...'), { cells: '4.. ... ...' }, at('top left corner of r1c1'));
});

test('a number counts the triangles beside it', () => {
  assertBroken(shakashaka('..0', '..x'), { cells: '.2.' }, 'The 0 at r1c3 has too many triangles beside it.');
  assertBroken(shakashaka('..1', '..x'), { cells: '.0.' }, 'The 1 at r1c3 has too few triangles beside it.');
});

test('grid text and links', () => {
  assertSameWriting('shakashaka', '2 4\n- - x -\n- - 1 -', 'shakashaka/4/2/h.ib');
});

test('the demo puzzle has one answer, and pzpr agrees', () =>
  assertOnlyAnswerPasses(demoPuzzle('shakashaka'), (puzzle, { cells }) =>
    pzprAccepts(puzzle, { cells: cells.map((row) => row.map((value) => value && 6 - value)) }),
  ));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'................xx12'], { rows: [2, 3], cols: [3, 4] }).map((grid) => shakashaka(...grid)),
    25,
  ));
