import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse, serialize, solve } from '../../../src/engine.ts';
import { PENTOMINOES } from '../../../src/genres/packing/pieces.ts';
import { toSvg } from '../../../src/scene/svg.ts';
import { assertBroken, assertStatus, marksOf, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, demoPuzzle } from '../../support/judging.js';
import { assertSolversAgree, assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';

const of = (grid, pieces, more) => puzzleOf('packing', { grid: grid.split(' '), pieces: pieces.split(' '), ...more });
const waysOf = async (puzzle) => (await solve(puzzle, { limit: Infinity })).solutions.length;

test('each cell lies in a piece of the stock, and in that of its letter', () => {
  const row = of('A....', 'AA BBB');
  assertStatus(row, { edgesV: '..1...' }, 'solved');
  assertStatus(row, { edgesV: '......' }, 'in-progress');
  assertBroken(of('A....', 'AA BBB C D/D/DD'), { edgesV: '.1....' }, 'The piece A does not fit over r1c1.');
  assertBroken(of('.....', 'AA BBB'), { edgesV: '.1....' }, 'No piece fits over r1c1.');
  assertBroken(of('....', 'AA BBB'), { edgesV: '..1..' }, 'The piece A is used more than once.');
  assertBroken(of('.... ..##', 'AAAA BB'), { edgesV: '..1..' }, 'The piece A has no place left.');
  assertOnlyAnswerPasses(demoPuzzle('packing'));
});

test('pieces are turned and flipped only where that is allowed', async () => {
  const ways = (more) => waysOf(of('.... ....', 'LLL/L.. LLL/L..', more));
  assert.deepEqual([await ways(), await ways({ reflect: false }), await ways({ rotate: false })], [2, 1, 0]);
});

test('the twelve pentominoes fill 3×20 in 8 ways', async () => {
  assert.equal(await waysOf(puzzleOf('packing', { grid: Array(3).fill('.'.repeat(20)), pieces: PENTOMINOES })), 8);
});

test('the solver, the exact cover and the reference solver agree', async () => {
  const others = fc.array(fc.constantFrom('AA', 'AA', 'B', 'CC/C.', 'DDD', 'EE/EE'), { minLength: 1, maxLength: 4 });
  const puzzles = fc
    .tuple(gridsOf([...'........#A'], { rows: [2, 3], cols: [2, 3] }), others)
    .map(([grid, pieces]) => puzzleOf('packing', { grid, pieces: ['AA', ...pieces] }));
  await assertSolversAlwaysAgree(puzzles);
  const inOrder = (solutions) => solutions.filter(Boolean).map(String).sort();
  for (const puzzle of fc.sample(puzzles, { seed: 1, numRuns: 40 })) {
    assert.deepEqual(inOrder([...puzzle.listSolutions()]), inOrder(assertSolversAgree(puzzle, 0)));
  }
});

test('a stock that makes no sense is refused', () => {
  for (const [grid, pieces, message] of [
    ['...', 'A.A', /do not hang together/],
    ['...', 'AA B/B', /A and B have the same shape/],
    ['...', 'AA AAA', /Two different shapes/],
    ['B..', 'AA', /letter B/],
    ['...', 'AB', /pieces\[0\] is "AB"/],
  ]) {
    assert.throws(() => of(grid, pieces), { code: 'invalid', message });
  }
});

test('grid text ends with the pieces', () => {
  const text = '2 3\nA - #\n- - -\nAA LL/L.';
  assert.equal(serialize(parse(text, { genre: 'packing' }), { format: 'text' }).trim(), text);
});

test('a piece is ticked off once it is outlined', () => {
  const ticks = (edgesV) => toSvg(of('......', 'AA BBB C'), marksOf({ edgesV })).match(/stroke-width="7"/g)?.length;
  assert.deepEqual([ticks('.......'), ticks('..1....')], [undefined, 1]);
});
