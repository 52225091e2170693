import assert from 'node:assert/strict';
import { parse } from '../../src/formats/parse.ts';
import { check } from '../../src/model/referee.ts';

export function puzzleOf(genre, data) {
  return parse({ version: 1, genre, data });
}

/** Marks drawn as rows of characters, with `.` for undecided: `marksOf({ cells: '1. .0' })`. */
export function marksOf(layers) {
  const grid = (rows) =>
    rows.split(' ').map((row) => [...row].map((mark) => (mark === '.' ? null : parseInt(mark, 36))));
  return Object.fromEntries(Object.entries(layers).map(([layer, rows]) => [layer, grid(rows)]));
}

/** The board breaks exactly the rules that these messages name. */
export function assertBroken(puzzle, layers, ...messages) {
  const { status, violations } = check(puzzle, marksOf(layers));
  assert.deepEqual(
    { status, messages: violations.map(({ message }) => message) },
    { status: 'contradicted', messages },
  );
}

export function assertStatus(puzzle, layers, status) {
  assert.deepEqual(check(puzzle, marksOf(layers)), { status, violations: [] });
}

/** For constraints that are tested without a genre. */
export const wording = () => ({ name: 'the region', demand: 'the rule must hold.' });
