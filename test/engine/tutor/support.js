import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { parse } from '../../../src/formats/parse.ts';
import { toMarks } from '../../../src/model/marks.ts';

const DEMOS = new URL('../../../demo/puzzles/', import.meta.url);

/** Each demo puzzle that has rules to reason by, with its file's name. */
export function demoPuzzles() {
  const files = readdirSync(DEMOS).filter((file) => file.endsWith('.json'));
  return files
    .map((file) => [file, parse(readFileSync(new URL(file, DEMOS), 'utf8'))])
    .filter(([, puzzle]) => !puzzle.answerKey);
}

export const startOf = (puzzle) => toMarks(puzzle.board, puzzle.start);

export const markAt = (marks, { layer, row, col }) => marks[layer][row][col];

export const cell = (row, col) => ({ layer: 'cells', row: row - 1, col: col - 1 });

export function commit(marks, { moves }) {
  for (const { type, at, value } of moves) if (type === 'commit') marks[at.layer][at.row][at.col] = value;
}

export function assertHolds({ moves, text }, solution) {
  for (const { type, at, value } of moves) assert.equal(markAt(solution, at) === value, type === 'commit', text);
}

export const wordCount = (text) => text.split(/\s+/).length;

function assertSentences(text) {
  assert.ok(wordCount(text) <= 60, text);
  assert.match(text, /^(r\d|[^a-z]).*\.$/);
  assert.doesNotMatch(text, /undefined|NaN|\[object|\{\d\}| {2}|\.[.)]| [.,]/);
}

/** A step has a name, shows where to look, and is whole sentences with no gap in them, as is each of its parts. */
export function assertReadable({ name, text, observed, moves, parts }) {
  assert.match(name, /^[A-Z\d]/);
  assertSentences(text);
  for (const part of parts) assertSentences(part.text);
  assert.ok(observed.length > 0 && moves.length > 0, text);
}

/** The same numbers below a bound for the same seed. */
export function randomFrom(seed) {
  return (below) => (seed = (seed * 48271) % 0x7fffffff) % below;
}
