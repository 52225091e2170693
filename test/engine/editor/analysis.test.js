import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Analysis } from '../../../src/editor/analysis/analysis.ts';
import { compile, withClues } from '../../../src/editor/draft.ts';
import { withPicture } from '../../../src/genres/nonogram/editing/painting.ts';
import { Workshop } from '../../../src/editor/workshop.ts';
import { Referee } from '../../../src/model/referee.ts';
import { Solving } from '../../../src/solver/solve.ts';
import { finish } from '../../../src/solver/work.ts';
import { analysed, draftFrom, setterAt } from './support.js';

const sudokuOf = (...grid) => draftFrom('sudoku', { grid });
const solutionsOf = (draft) => finish(new Solving(compile(draft)).run(Infinity));
const namesOf = (mentions) => mentions.map(({ name }) => name);

const UNIQUE = sudokuOf('1...', '..12', '.1.3', '4.2.');

test('a unique puzzle gets a tier, and exactly the clues that can go', () => {
  const { verdict, tier, spare, isComplete } = analysed(UNIQUE);
  assert.deepEqual([verdict, tier, isComplete], ['unique', 'trivial', true]);
  const { grid } = UNIQUE.clues;
  const expected = grid.flatMap((line, row) =>
    line.flatMap((digit, col) => {
      const without = withClues(UNIQUE, { grid: grid.with(row, line.with(col, '')) });
      return digit && solutionsOf(without).length === 1 ? `the ${digit} at r${row + 1}c${col + 1}` : [];
    }),
  );
  assert.ok(expected.length > 0);
  assert.deepEqual(namesOf(spare), expected);
});

test('a number that is not needed leaves its wall', () => {
  const draft = draftFrom('akari', { grid: ['x.x', '.4.', 'x.x'] });
  const [clue] = analysed(draft).spare;
  assert.equal(clue.remove(draft).clues.grid[1][1], 'x');
});

for (const [genre, data] of [
  ['sudoku', { grid: ['12..', '..1.', '....', '...3'] }],
  ['slitherlink', { grid: ['3..', '..0', '...'] }],
  ['fillomino', { grid: ['2.1', '1..', '...'] }],
]) {
  test(`the forced marks of a ${genre} are those that all its solutions share`, () => {
    const draft = draftFrom(genre, data);
    const { verdict, forced, differing, solutions } = analysed(draft);
    const [first, ...others] = solutionsOf(draft);
    const shared = first.map((value, at) => (others.every((other) => other[at] === value) ? value : -1));
    assert.equal(verdict, 'several');
    assert.deepEqual(forced, shared);
    assert.notDeepEqual(forced, compile(draft).start);
    assert.ok(differing.length > 0 && differing.every((at) => solutions[0][at] !== solutions[1][at]));
  });
}

test('a Fillomino that is nearly empty is soon known to have several solutions', () => {
  const { draft, puzzle } = setterAt('fillomino').drag('r4c5').type('2').workshop;
  const analysis = new Analysis(draft, puzzle);
  const task = analysis.run();
  for (let slices = 0; slices < 2000 && !analysis.verdict; slices++) task.next();
  assert.equal(analysis.verdict, 'several');
  for (const solution of analysis.solutions) assert.equal(new Referee(puzzle, solution).status, 'solved');
});

test('a clash names the clues to blame and no others', () => {
  const { verdict, clash } = analysed(sudokuOf('12..', '...3', '.4..', '....'));
  assert.equal(verdict, 'none');
  assert.deepEqual(namesOf(clash), ['the 1 at r1c1', 'the 2 at r1c2', 'the 3 at r2c4']);
  const killer = setterAt('sudoku', [4, 4]).drag('r4c4').type('2').drag('r1c1').type('4');
  killer.use('Cage').drag('r1c1 r1c2').type('3');
  assert.deepEqual(namesOf(analysed(killer.workshop.draft).clash), ['the 4 at r1c1', 'the cage at r1c1']);
});

test('a clash among sentences names them by number', () => {
  const categories = ['Ann Ben Cy', 'cat dog eel'].map((items) => ({ name: items[0], items: items.split(' ') }));
  const clues = [
    { type: 'same', items: ['Ann', 'cat'] },
    { type: 'not', items: ['Cy', 'dog'] },
    { type: 'same', items: ['Ben', 'cat'] },
  ];
  assert.deepEqual(namesOf(analysed(draftFrom('logic', { categories, clues })).clash), ['clue 1', 'clue 3']);
});

test('where no clue can be taken away, a clash names the demands', () => {
  const { clash } = analysed(draftFrom('kakuro', { grid: ['x x x', ',2 . .', 'x . .'] }));
  assert.deepEqual(namesOf(clash), ['The 2 across at r2c1 needs different digits that add up to 2.']);
});

test('a picture with two solutions is offered a change that leaves one', () => {
  const { draft } = setterAt('nonogram', [2, 2]).drag('r1c1').drag('r2c2').workshop;
  const { verdict, mended } = analysed(draft);
  assert.equal(verdict, 'several');
  const after = analysed(withPicture(draft, mended));
  assert.deepEqual([after.verdict, after.remark], ['unique', 'Line logic alone solves it.']);
});

test('a puzzle with rules that are only drawn is neither graded nor thinned', () => {
  const { verdict, tier, spare } = analysed(withClues(UNIQUE, { otherRules: 'yes' }));
  assert.deepEqual([verdict, tier, spare], ['unique', undefined, undefined]);
});

/** Resolves once the workshop has nothing more to find out. */
function afterAnalysis(draft, act) {
  return new Promise((resolve) => {
    const changed = () => workshop.analysis?.isComplete && !workshop.isAnalysing && resolve(workshop);
    const workshop = new Workshop(draft, { edited() {}, changed });
    workshop.analyse();
    act?.(workshop);
  });
}

test('an edit cancels the analysis of the draft before it', async () => {
  let stale;
  const { analysis } = await afterAnalysis(UNIQUE, (workshop) => {
    stale = workshop.analysis;
    workshop.replace(() => sudokuOf('11..', '....', '....', '....'));
  });
  assert.deepEqual([stale.verdict, analysis.verdict], [undefined, 'none']);
});

test('a nonogram that came as clues gets its picture', async () => {
  const { draft, history } = await afterAnalysis(draftFrom('nonogram', { top: ['2', '1'], left: ['1', '2'] }));
  assert.equal(draft.picture.join(' '), '1,0 1,1');
  assert.equal(history.canUndo, false);
});
