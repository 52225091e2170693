import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { solve } from '../../../src/solver/solve.ts';
import { finish } from '../../../src/solver/work.ts';
import { Grading, grade } from '../../../src/tutor/grade.ts';
import { defaultProfile } from '../../../src/tutor/profile.ts';
import { assertHolds, assertReadable } from './support.js';

const BY_TIER = {
  trivial: '..7.6..846..7....2..9......2.857.......43.6.....9.6....9........123.49..37.8....1',
  easy: '.9.82..4.6...9...7....678.3917.8......6.1..89..2...........4.6..2.1...3.......2.5',
  medium: '.2.8....6.8.2..3796..7345...3....95.....4...2.....7.6...4.1......8.....5.5.....3.',
  hard: '6......4.......82....4.23.......7.69..1.6...8...235...1........4..1..9.7.82.7....',
};

const profileWith = (changes) => ({ techniques: { ...defaultProfile.techniques, ...changes } });

test('the tier is that of the hardest step, and the score their sum', async () => {
  for (const [expected, text] of Object.entries(BY_TIER)) {
    const { status, tier, score, steps } = await grade(parse(text));
    assert.deepEqual([status, tier], ['solved', expected]);
    assert.equal(
      score,
      steps.reduce((sum, { technique }) => sum + defaultProfile.techniques[technique].score, 0),
    );
  }
});

test('a ceiling stops the grading short of harder techniques', () => {
  const statusUnder = (ceiling) => finish(new Grading(parse(BY_TIER.medium), { ceiling }).run()).status;
  assert.deepEqual(['easy', 'medium'].map(statusUnder), ['stuck', 'solved']);
});

test('a profile decides what is tried first, and what it counts for', async () => {
  const profile = profileWith({ 'hidden-single': { tier: 'medium', score: 50 } });
  const puzzle = parse('12.4' + '3..2' + '.14.' + '4..1');
  const { tier, steps } = await grade(puzzle, { profile });
  assert.equal(tier, 'easy');
  assert.deepEqual([...new Set(steps.map(({ technique }) => technique))], ['naked-single']);
});

test('nested chains are sound, and told in full', async () => {
  const profile = profileWith({ 'nested-chain': { tier: 'medium', score: 0 } });
  const puzzle = parse(BY_TIER.hard);
  const [solution] = (await solve(puzzle)).solutions;
  const { steps } = await grade(puzzle, { profile });
  for (const step of steps) assertHolds(step, solution);
  const nested = steps.filter(({ technique }) => technique === 'nested-chain');
  assert.ok(nested.length > 0);
  nested.forEach(assertReadable);
});

test('a profile takes the defaults for the techniques that it lacks', async () => {
  const changes = { 'hidden-single': { tier: 'medium', score: 50 } };
  const puzzle = parse(BY_TIER.medium);
  const graded = await grade(puzzle, { profile: { techniques: changes } });
  assert.deepEqual(graded, await grade(puzzle, { profile: profileWith(changes) }));
  assert.notEqual(graded.score, (await grade(puzzle)).score);
});

test('a faulty profile is refused', async () => {
  const refusal = (profile, message) =>
    assert.rejects(grade(parse(BY_TIER.easy), { profile }), { name: 'PuzzleError', code: 'invalid-option', message });
  await refusal(profileWith({ guesswork: { tier: 'hard', score: 1 } }), /unknown technique, "guesswork".*x-wing/);
  await refusal(profileWith({ chain: null }), /tier of "chain"/);
  await refusal({ techniques: [] }, /A profile is/);
  await refusal(profileWith({ chain: { tier: 'brutal', score: 1 } }), /trivial, easy, medium, hard, extreme/);
  await refusal(profileWith({ chain: { tier: 'hard', score: '1' } }), /score of "chain"/);
  await refusal('default', /A profile is/);
});

test('running out of time is reported as such', async () => {
  assert.equal((await grade(parse(BY_TIER.hard), { timeBudget: 0 })).status, 'timed-out');
});
