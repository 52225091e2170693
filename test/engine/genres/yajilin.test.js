import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle, pzprAccepts } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const yajilin = (...grid) => puzzleOf('yajilin', { grid });
const blank = yajilin('...', '...', '...');
const square = { edgesH: '... 11.', edgesV: '.1.. .1..' };

test('every white cell is shaded or on the loop', () => {
  const puzzle = yajilin('. . 1s', '. . .');
  assertStatus(puzzle, { ...square, cells: '... ..1' }, 'solved');
  assertStatus(yajilin('. . ?s', '. . .'), square, 'in-progress');
  assertBroken(blank, { cells: '0..', edgesV: '.0..' }, 'r1c1 is not shaded, and the loop does not pass through it.');
});

test('the loop keeps out of shaded cells', () => {
  assertBroken(blank, { cells: '1..', edgesV: '.1..' }, 'The loop runs into the shaded cell r1c1.');
});

test('shaded cells share no side', () => {
  assertBroken(blank, { cells: '11.' }, 'r1c1 and r1c2 are both shaded, and share a side.');
});

test('an arrow counts both ways, and looks past other clues', () => {
  const puzzle = yajilin('1e . x .', '. . . .', '. . . .');
  assertBroken(puzzle, { cells: '.1.1' }, 'The 1 at r1c1 has too many shaded cells to its right.');
  assertBroken(
    yajilin('. . .', '. . .', '1n . .'),
    { cells: '0.. 0..' },
    'The 1 at r3c1 has too few shaded cells above it.',
  );
});

test('grid text and links hold unknown counts, large counts and blocked cells', () => {
  assertSameWriting('yajilin', '2 4\n1e - ?s x\n- - 17w 0n', 'yajilin/4/2/41a2.0.b81110');
});

test('the style flag is accepted, and a further rule or a missing arrow is refused', () => {
  assert.deepEqual(parse('https://puzz.link/p?yajilin/b/2/2/+c').clues, yajilin('x.', '..').clues);
  assert.throws(() => parse('https://puzz.link/p?yajilin/o/2/2/d'), { code: 'unsupported' });
  assert.throws(() => parse('https://puzz.link/p?yajilin/2/2/03c'), { message: /a 3 without an arrow/ });
});

test('the demo puzzle has one answer, and pzpr agrees', () =>
  assertOnlyAnswerPasses(demoPuzzle('yajilin'), pzprAccepts));

test('the solver agrees with the reference solver', () =>
  assertSolversAlwaysAgree(
    gridsOf([...'.'.repeat(24), 'x', 'x', '?n', '0e', '1s', '1w'], { rows: [2, 4], cols: [3, 4] }).map((grid) =>
      yajilin(...grid),
    ),
    30,
  ));
