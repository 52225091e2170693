import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { t } from '../../../src/model/phrase.ts';
import { finish } from '../../../src/solver/work.ts';
import { grade } from '../../../src/tutor/grade.ts';
import { hint } from '../../../src/tutor/hint.ts';
import { defaultProfile, easiestFirst } from '../../../src/tutor/profile.ts';
import { StepWriter } from '../../../src/tutor/telling/steps.ts';
import { Tutor } from '../../../src/tutor/tutor.ts';
import { demoPuzzles } from './support.js';

const SMALL = parse('12.43..2.14.4..1');

test('a step is named for people, in their language', async () => {
  assert.equal((await hint(SMALL, {})).name, 'Hidden single');
  const translations = { 'Hidden single': 'Versteckter Einer' };
  assert.equal((await hint(SMALL, {}, { translations })).name, 'Versteckter Einer');
});

test("a finding's own name comes before its technique's", () => {
  const tutor = finish(Tutor.start(SMALL, SMALL.start, easiestFirst(defaultProfile)));
  const named = { ...finish(tutor.next()), name: t`full house` };
  const step = new StepWriter(SMALL, defaultProfile.techniques).deduced(tutor.words, [named]);
  assert.deepEqual([step.technique, step.name], ['hidden-single', 'Full house']);
});

test('a chain is summed up in its text, and told link by link in its parts', async () => {
  const [, puzzle] = demoPuzzles().find(([file]) => file === 'slitherlink.json');
  // With chains first, the walk has some whatever other techniques there are.
  const profile = { techniques: { chain: { tier: 'easy', score: 0 } } };
  const { steps } = await grade(puzzle, { profile });
  const chains = steps.filter(({ technique, moves }) => technique === 'chain' && moves.length === 1);
  assert.ok(chains.some(({ parts }) => parts.length > 6));
  for (const { text, moves, parts } of chains) {
    const [supposition, clash, verdict] = [parts[0], parts.at(-2), parts.at(-1)];
    assert.deepEqual(supposition.moves, [{ ...moves[0], value: 1 - moves[0].value }]);
    assert.ok(parts.slice(1, -2).every((link) => link.moves.length > 0 && link.observed.length > 0));
    assert.deepEqual([clash.moves, verdict.moves], [[], moves]);
    assert.ok(text.startsWith(supposition.text) && text.endsWith(verdict.text), text);
    if (parts.length > 6) assert.ok(!text.includes(parts[1].text), text);
  }
  assert.deepEqual(steps.find(({ technique, moves }) => technique === 'direct' && moves.length === 1).parts, []);
});
