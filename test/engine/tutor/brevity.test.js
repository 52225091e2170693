import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { t } from '../../../src/model/phrase.ts';
import { grade } from '../../../src/tutor/grade.ts';
import { hint } from '../../../src/tutor/hint.ts';
import { fitted, orBriefly, paragraphs } from '../../../src/tutor/telling/brevity.ts';
import { puzzleOf } from '../../support/boards.js';
import { assertReadable, commit, demoPuzzles, startOf, wordCount } from './support.js';

const filler = (length, word = 'word') => Array(length).fill(word).join(' ');

function assertShort({ text, parts }) {
  for (const said of [text, ...parts.map((part) => part.text)]) assert.ok(wordCount(said) <= 60, said);
}

test('a text gives up no more than it must, and asides before rules', () => {
  const told = (length) =>
    fitted([orBriefly(t`an aside.`, 'asides'), orBriefly(`${filler(length)}.`, 'rules', 'a rule.')]);
  assert.match(told(58), /^An aside\. Word/);
  assert.match(told(59), /^Word/);
  assert.equal(told(61), 'A rule.');
});

test('what cannot be shortened is parted, and loses no word', () => {
  const parted = paragraphs([`${filler(40)}.`, `${filler(130)}.`, 'the end.']);
  assert.deepEqual(parted.map(wordCount), [40, 60, 60, 12]);
});

test('a hint of many deductions tells the last, and keeps all in its parts', async () => {
  const [, puzzle] = demoPuzzles().find(([file]) => file === 'kenken.json');
  const marks = startOf(puzzle);
  const summed = [];
  for (let step; summed.length < 2 && (step = await hint(puzzle, marks)); commit(marks, step)) {
    assertReadable(step);
    if (wordCount(step.parts.map(({ text }) => text).join(' ')) > 60) summed.push(step);
  }
  assert.ok(summed.length > 0);
  for (const { text, moves } of summed) {
    const { at } = moves.findLast(({ type }) => type === 'commit');
    assert.ok(text.includes(`r${at.row + 1}c${at.col + 1}`), text);
  }
});

test('a clue of many runs is left to the board', async () => {
  const top = Array.from({ length: 139 }, (_, col) => String(1 - (col % 2)));
  const { steps } = await grade(puzzleOf('nonogram', { top, left: [filler(70, '1')] }));
  steps.forEach(assertReadable);
});

test('the limit holds in a wordier language', async () => {
  const translations = { 'in {0}, the only place left for {1} is {2}.': `${filler(70)} {0} {1} {2}.` };
  const step = await hint(parse('12.43..2.14.4..1'), {}, { translations });
  assertShort(step);
  assert.match(step.text, /r\dc\d must be \d/);
  assert.equal(step.parts.flatMap(({ text }) => text.match(/word/gi)).length, 70);
});
