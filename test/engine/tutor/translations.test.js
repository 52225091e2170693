import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { hint } from '../../../src/tutor/hint.ts';
import { FORMER_KEYS } from '../../../src/tutor/telling/former-keys.ts';
import { puzzleOf } from '../../support/boards.js';

const SOURCE = new URL('../../../src/', import.meta.url);
const RELEASED = JSON.parse(readFileSync(new URL('../../frozen/version-1-phrases.json', import.meta.url), 'utf8'));

/** Nothing is said in these words any more. */
const RETIRED = [
  'at most {0} of {1}',
  'so {0} of {1} must be {2}, but {3} can be ({4}).',
  'what it lacks must come from {0}, which leaves no room for more ({1}).',
];

const BLANK = String.raw`\$\{(?:[^{}]|\{[^{}]*\})*\}`;
const CODE = readdirSync(SOURCE, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => readFileSync(new URL(file, SOURCE), 'utf8'))
  .join('\n');

/** Whether the source has a phrase with this key. */
function isSaid(key) {
  const words = key.split(/\{\d+\}/).map((part) => part.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'));
  return new RegExp(`t\`${words.join(BLANK)}\``).test(CODE);
}

test('every phrase of version 1 is still translated by its key', () => {
  const former = Object.values(FORMER_KEYS);
  const lost = RELEASED.filter((key) => !isSaid(key) && !former.includes(key) && !RETIRED.includes(key));
  assert.deepEqual(lost, []);
  for (const [key, old] of Object.entries(FORMER_KEYS)) assert.ok(isSaid(key) && RELEASED.includes(old), key);
});

test('a reworded phrase takes the translation of its former key, unless it has its own', async () => {
  const puzzle = puzzleOf('akari', { grid: ['. . .', '. 4 .', '. . .'] });
  const former = { '{0} must each be {1}': '{0} sind je {1}', 'a bulb': 'eine Lampe' };
  const textWith = async (translations) => (await hint(puzzle, {}, { translations })).text;
  assert.match(await textWith(former), /r3c2 sind je eine Lampe\.$/);
  assert.match(await textWith({ ...former, '{0} must each have {1}': '{0} haben je {1}' }), /haben je eine Lampe\.$/);
});
