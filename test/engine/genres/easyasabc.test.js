import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse } from '../../../src/engine.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { assertOnlyAnswerPasses, assertSameWriting, demoPuzzle } from '../../support/judging.js';
import { assertSolversAlwaysAgree, gridsOf } from '../../support/properties.js';
import { assertRefused } from '../../support/samples.js';

const NONE = '. . .';
const BLANK = { letters: 2, top: NONE, bottom: NONE, left: NONE, right: NONE, grid: [NONE, NONE, NONE] };
const abc = (data) => puzzleOf('easyasabc', { ...BLANK, ...data });
const puzzle = abc({ right: 'B . .' });

test('each line holds each letter once, and empty cells need no mark', () => {
  assertStatus(puzzle, { cells: '12. .12 2.1' }, 'solved');
  assertStatus(puzzle, { cells: '12. .12 2..' }, 'in-progress');
  assertBroken(puzzle, { cells: '... 1.1' }, 'Row 2 has more than one A.');
  assertBroken(puzzle, { cells: '0.. 0..' }, 'Column 1 has too few cells left for its letters.');
});

test('a clue is the first letter from its side', () => {
  assertStatus(puzzle, { cells: '.1.' }, 'in-progress');
  assertBroken(puzzle, { cells: '.10' }, 'The B right of row 1 meets A first.');
  assertBroken(puzzle, { cells: '21.' }, 'The B right of row 1 meets A first.');
});

test('the letters must fit', () => {
  assert.throws(() => abc({ letters: 4 }), /A to D do not fit into a line of 3/);
  assert.throws(() => abc({ top: 'c . .' }), /each a letter up to B/);
  assert.throws(() => abc({ grid: ['c..', '...', '...'] }), /r1c1 holds C, but the letters are A to B/);
});

test('text and links hold the same clues', () => {
  const text = '2 3 b\na - -\n- - b\n- a\n- -\n- - -\n- b -';
  const { clues } = assertSameWriting('easyasabc', text, 'easyasabc/3/2/2/1j2g1hj2g');
  assert.deepEqual(parse(text.toUpperCase().replaceAll(' ', ','), { genre: 'easyasabc' }).clues, clues);
  assertRefused(text.replace(' b', ''), 'invalid', /must end with the last letter/, 'easyasabc');
  assertRefused('https://puzz.link/p?easyasabc/3/3/2/.q', 'unsupported', /no letter/);
  assert.equal(parse('https://puzz.link/p?easyasabc/4/4').clues.letters, 3);
});

test('the demo puzzle has one solution', () => assertOnlyAnswerPasses(demoPuzzle('easyasabc')));

test('the solver agrees with the reference solver', () => {
  const clues = fc.tuple(fc.integer({ min: 2, max: 3 }), gridsOf([...'......ab'], { rows: [4, 4], cols: [3, 3] }));
  return assertSolversAlwaysAgree(
    clues.map(([letters, [top, bottom, left, right]]) => abc({ letters, top, bottom, left, right })),
    30,
  );
});
