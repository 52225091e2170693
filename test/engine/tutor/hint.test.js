import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { foggedCells } from '../../../src/model/fog.ts';
import { toValues } from '../../../src/model/marks.ts';
import { check } from '../../../src/model/referee.ts';
import { solve } from '../../../src/solver/solve.ts';
import { grade } from '../../../src/tutor/grade.ts';
import { hint } from '../../../src/tutor/hint.ts';
import { marksOf } from '../../support/boards.js';
import { assertHolds, cell, commit, startOf } from './support.js';

const NEEDS_A_WING = '6......4.......82....4.23.......7.69..1.6...8...235...1........4..1..9.7.82.7....';
const SMALL = '12.4' + '3..2' + '.14.' + '4..1';
const SMALL_ANSWER = '1234 3412 2143 4321';

test('a solved board has no hint', async () => {
  assert.equal(await hint(parse(SMALL), marksOf({ cells: SMALL_ANSWER })), null);
});

test('a wrong mark comes first, with the rule that it breaks if that shows', async () => {
  const { kind, text, observed, moves } = await hint(parse(SMALL), marksOf({ cells: '..4.' }));
  assert.equal(kind, 'mistake');
  assert.equal(text, 'r1c3 is marked as 4, and that is a mistake. Row 1 has more than one 4.');
  assert.deepEqual(observed, [cell(1, 3), cell(1, 4)]);
  assert.deepEqual(moves, [{ type: 'eliminate', at: cell(1, 3), value: 4 }]);
  assert.equal((await hint(parse(SMALL), marksOf({ cells: '..9.' }))).kind, 'mistake');
});

test('with several solutions, a mark is wrong only if it fits none', async () => {
  const puzzle = parse('12..' + '.'.repeat(12));
  for (const cells of ['..3.', '..4.']) assert.equal((await hint(puzzle, marksOf({ cells }))).kind, 'deduction');
  const { kind, moves } = await hint(puzzle, marksOf({ cells: '..3. 1...' }));
  assert.deepEqual([kind, moves[0].at], ['mistake', cell(2, 1)]);
  assert.equal((await grade(puzzle)).status, 'stuck');
});

test('with no solution it says so, and still offers a step', async () => {
  const puzzle = parse('123.' + '...4' + '....' + '.341');
  assert.match((await hint(puzzle, {})).text, /^This puzzle has no solution\./);
  assert.equal((await grade(puzzle)).status, 'unsolvable');
});

test('under rules that are only drawn it says so, and reveals from the answer', async () => {
  const blank = parse('.'.repeat(16));
  const drawn = { ...blank, hasUnknownRules: true, verified: 'partial' };
  assert.equal((await hint(drawn, {})).technique, 'unknown-rules');
  const solution = toValues(blank.board, blank.start, marksOf({ cells: SMALL_ANSWER }));
  const step = await hint({ ...drawn, solution, verified: 'solution' }, {});
  assert.equal(step.kind, 'reveal');
  assert.match(step.text, /rules that hints cannot read.* from the answer: r1c1 is 1\.$/);
});

for (const keepsCandidates of [false, true]) {
  test(`asking again makes progress ${keepsCandidates ? 'with' : 'without'} pencil marks`, async () => {
    const puzzle = parse(NEEDS_A_WING);
    const [solution] = (await solve(puzzle)).solutions;
    const marks = startOf(puzzle);
    const candidates = keepsCandidates ? [] : undefined;
    const steps = [];
    for (let step; (step = await hint(puzzle, marks, { candidates })); steps.push(step)) {
      assert.ok(!steps.some(({ text }) => text === step.text), step.text);
      assertHolds(step, solution);
      commit(marks, step);
      candidates?.push(...step.moves);
    }
    assert.equal(check(puzzle, marks).status, 'solved');
    const wing = steps.find(({ technique }) => technique === 'xy-wing');
    assert.equal(
      wing.moves.every(({ type }) => type === 'eliminate'),
      keepsCandidates,
    );
  });
}

test('pencil marks that leave out the answer are pointed out, not built on', async () => {
  const step = await hint(parse(SMALL), {}, { candidates: [{ type: 'eliminate', at: cell(1, 3), value: 3 }] });
  assert.deepEqual([step.kind, step.observed], ['mistake', [cell(1, 3)]]);
  const guesses = [1, 2, 3].map((value) => ({ type: 'eliminate', at: cell(1, 1), value }));
  assert.deepEqual((await hint(parse('.'.repeat(16)), {}, { candidates: guesses })).moves, []);
});

test('lit cells are not hinted one by one', async () => {
  const puzzle = parse('3 3\n- - -\n- x 1\n- - 0', { genre: 'akari' });
  const { moves } = await hint(puzzle, marksOf({ cells: '..1' }));
  assert.ok(moves.some(({ value }) => value === 1));
});

test('a single bridge that is still to be doubled is no mistake', async () => {
  const step = await hint(parse('1 3\n2 - 2', { genre: 'hashi' }), marksOf({ edgesV: '.11.' }));
  assert.equal(step.kind, 'deduction');
  assert.deepEqual(
    step.moves.map(({ value }) => value),
    [2, 2],
  );
});

test('a bridge is placed along its whole span in one step', async () => {
  const { steps } = await grade(parse('1 4\n2 - - 2', { genre: 'hashi' }));
  assert.deepEqual(
    steps.map(({ moves }) => moves.length),
    [3],
  );
});

test('a given under fog is neither used nor shown', async () => {
  const clear = parse(SMALL);
  const solution = toValues(clear.board, clear.start, marksOf({ cells: SMALL_ANSWER }));
  const puzzle = { ...clear, solution, fog: { clearAtStart: [8, 9, 10, 11, 12, 13, 14, 15] } };
  const fogged = foggedCells(puzzle, puzzle.start);
  const [first] = (await grade(puzzle)).steps;
  for (const { kind, observed, moves, text } of [await hint(puzzle, {}), first]) {
    // The two rows that are clear do not decide anything by themselves.
    assert.equal(kind, 'reveal');
    for (const { row, col } of [...observed, ...moves.map(({ at }) => at)]) {
      assert.ok(!fogged.has(puzzle.board.cell(row, col)), text);
    }
  }
});

test('sentences are translated', async () => {
  const translations = {
    'in {0}, the only place left for {1} is {2}.': '{1} passt in {0} nur in {2}.',
    'row {0}': 'Zeile {0}',
  };
  assert.match((await hint(parse(SMALL), {}, { translations })).text, /^\d passt in Zeile \d nur in r\dc\d\.$/);
});

test('bad options are refused, and work can be stopped', async () => {
  const puzzle = parse(NEEDS_A_WING);
  for (const candidates of [7, [null], [{ type: 'eliminate', at: cell(10, 1), value: 1 }]]) {
    await assert.rejects(hint(puzzle, {}, { candidates }), { name: 'PuzzleError', code: 'invalid-option' });
  }
  await assert.rejects(hint(puzzle, {}, { timeBudget: 0 }), { name: 'PuzzleError', code: 'timed-out' });
  await assert.rejects(hint(puzzle, {}, { signal: AbortSignal.abort() }), { name: 'AbortError' });
});

test('with no time, a puzzle that carries its answer is still hinted from it', async () => {
  const blank = parse('.'.repeat(16));
  const solution = toValues(blank.board, blank.start, marksOf({ cells: SMALL_ANSWER }));
  const hurried = (cells) => hint({ ...blank, solution, verified: 'solution' }, marksOf({ cells }), { timeBudget: 0 });
  assert.deepEqual((await hurried('1...')).moves, [{ type: 'commit', at: cell(1, 2), value: 2 }]);
  assert.equal((await hurried('2...')).kind, 'mistake');
  assert.equal(await hurried(SMALL_ANSWER), null);
});
