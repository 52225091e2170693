import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { PATTERNS } from '../../../src/genres/lists/patterns.ts';
import { t } from '../../../src/model/phrase.ts';
import { finish } from '../../../src/solver/work.ts';
import { solveFrom } from '../../../src/tutor/answers.ts';
import { grade } from '../../../src/tutor/grade.ts';
import { hint } from '../../../src/tutor/hint.ts';
import { ruleTest } from '../../../src/tutor/techniques/patterns/roles.ts';
import { puzzleOf } from '../../support/boards.js';
import { drawnFrom, firstUse, usesOf } from './pattern-uses.js';
import { assertReadable, startOf } from './support.js';

/** Boards from our generator, on which each pattern that is no picture is used. */
const BOARDS = JSON.parse(readFileSync(new URL('pattern-boards.json', import.meta.url), 'utf8'));

const rows = (text) => text.split('/').map((row) => [...row].join(' '));
const positionOf = ({ board }, { layer, row, col }) => board.position(layer, row, col);

function assertWellTold({ name, text, ...step }, pattern) {
  assertReadable({ name, text, ...step });
  assert.ok(text.split(' ').length <= 60, text);
  if (pattern.tier) assert.doesNotMatch(text, /suppose|longer argument/i);
}

/** Whether the constraints that some stages name, and no others, can be met. The solver judges, not the tutor. */
function canBeMet(puzzle, stages, values) {
  const isNamed = ruleTest(stages.join(' ').replaceAll('…', ''));
  const all = [...puzzle.constraints, ...(puzzle.implied?.() ?? [])];
  const constraints = all.filter((constraint) => !constraint.role || isNamed({ constraint }));
  return !!finish(solveFrom({ ...puzzle, constraints, implied: undefined, sketch: undefined }, values));
}

/** What the objection says holds: the rules that it names leave no way, and they do leave one without the mark. */
function assertObjection(puzzle, { stages, breaks }, { step, values }) {
  const [supposed] = step.parts[0].moves;
  const marks = values.slice();
  marks[positionOf(puzzle, supposed.at)] = supposed.value;
  // The choice of tetrominoes is narrowed by their neighbours before any pattern is tried.
  const named = [...stages, breaks, 'unlike'];
  assert.ok(!canBeMet(puzzle, named, marks), step.text);
  assert.ok(canBeMet(puzzle, named, values), step.text);
}

for (const [genre, boards] of Object.entries(BOARDS)) {
  describe(`the patterns of ${genre}`, () => {
    const puzzles = boards.map((data) => puzzleOf(genre, data));
    PATTERNS[genre].forEach((pattern, index) => {
      const title = `${index + 1}. ${pattern.name.parts[0]}`;
      if (pattern.picture) {
        test(`${title}: all that the picture claims follows from what it shows`, () => {
          const { puzzle, values, claims } = drawnFrom(pattern, puzzles[0]);
          const [{ step }] = usesOf(pattern, puzzle, values);
          assertWellTold(step, pattern);
          assert.ok(step.parts.length >= 3 * step.moves.length, 'each move has its proof');
          for (const { at, value } of step.moves) assert.equal(claims.get(positionOf(puzzle, at)), value);
          for (const [position, value] of claims) {
            const marks = values.slice();
            marks[position] = 1 - value;
            assert.equal(finish(solveFrom(puzzle, marks)), undefined, step.text);
          }
          assert.ok(finish(solveFrom(puzzle, values)), 'the picture can occur');
        });
        return;
      }
      test(`${title}: it is used, and what it says is true`, () => {
        let use;
        const puzzle = puzzles.find((one) => (use = firstUse(one, pattern)));
        assert.ok(use, 'no board uses it');
        assertWellTold(use.step, pattern);
        for (const { type, at, value } of use.step.moves) {
          assert.equal(use.answer[positionOf(puzzle, at)] === value, type === 'commit');
        }
        if (pattern.breaks) assertObjection(puzzle, pattern, use);
      });
    });
  });
}

test('every genre with patterns has boards for them', () => {
  assert.deepEqual(
    Object.keys(PATTERNS).filter((genre) => !BOARDS[genre]),
    [],
  );
});

test('a 3 beside a 0 is one step, however it is turned', async () => {
  for (const grid of ['..../.03./..../....', '..../.30./..../....', '..../.0../.3../....', '..../.3../.0../....']) {
    const puzzle = puzzleOf('slitherlink', { grid: rows(grid) });
    const { name, tier, moves } = await hint(puzzle, startOf(puzzle));
    assert.deepEqual([name, tier, moves.map(({ value }) => value)], ['3 beside a 0', 'trivial', [1, 1, 1, 1, 1]]);
  }
});

test('a false picture concludes nothing', () => {
  const wrong = { name: t`Wrong`, tier: 'easy', picture: '\nA * A  →  A # A', reason: () => t`no reason.` };
  const puzzle = puzzleOf('hitori', { grid: rows('121/234/345') });
  assert.deepEqual([...usesOf(wrong, puzzle, puzzle.start)], []);
  const right = { ...wrong, picture: wrong.picture.replace('#', 'o') };
  assert.equal([...usesOf(right, puzzle, puzzle.start)].length, 1);
});

test('a pair is two cells, and never one beside a shaded cell', async () => {
  const grid = rows('4125471/4442517/7635165/1336641/2517664/1253162/7244754');
  const { steps } = await grade(puzzleOf('hitori', { grid }));
  const pairs = steps.filter(({ name }) => name === 'Pair');
  assert.ok(pairs.length > 0);
  for (const { text } of pairs) assert.match(text, /^The cells r\dc\d and r\dc\d touch/);
});

test('two 1s that would be cut off are told as isolation', async () => {
  const { steps } = await grade(puzzleOf('hashi', { grid: rows('1.1/.../2.2') }));
  const { name, text } = steps.find(({ technique }) => technique === 'pattern');
  assert.equal(name, 'Isolation');
  assert.match(text, /the 1 at r1c1 and the 1 at r1c3, and their group of islands would be cut off/);
});
