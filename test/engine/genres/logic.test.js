import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { toMarks } from '../../../src/model/marks.ts';
import { sentence } from '../../../src/model/phrase.ts';
import { check } from '../../../src/model/referee.ts';
import { assertBroken, assertStatus, puzzleOf } from '../../support/boards.js';
import { demoPuzzle } from '../../support/judging.js';
import { assertSolversAgree, engineSolutions, forAll } from '../../support/properties.js';

// Rows: Ann, Bob, Cy, then the ages. Columns: cat, dog, fish, then the ages.
const NAMES = { name: 'Name', items: ['Ann', 'Bob', 'Cy'] };
const PETS = { name: 'Pet', items: ['cat', 'dog', 'fish'] };
const AGES = { name: 'Age', items: [7, 5, 8] };

const grid = (categories, ...clues) => puzzleOf('logic', { categories, clues });
const logic = (...clues) => grid([NAMES, PETS, AGES], ...clues);
const clue = (type, items, more) => ({ type, items: items.split(' '), ...more });

test('the zebra puzzle has one solution, and the top band of ticks is enough to solve it', () => {
  const zebra = demoPuzzle('logic');
  const solutions = engineSolutions(zebra);
  assert.equal(solutions.length, 1);
  const table = zebra.answerTable(solutions[0]);
  assert.deepEqual(table[1], ['1', 'yellow', 'Norway', 'water', 'dancing', 'fox']);
  assert.deepEqual(table[5], ['5', 'green', 'Japan', 'coffee', 'singing', 'zebra']);
  const ticks = toMarks(zebra.board, solutions[0]).cells.map((row) => row.map((mark) => mark || null));
  assert.equal(check(zebra, { cells: ticks.slice(0, 5) }).status, 'solved');
  assert.equal(check(zebra, { cells: ticks.slice(0, 4) }).status, 'in-progress');
});

test('an item has exactly one partner in each category', () => {
  assertBroken(logic(), { cells: '11....' }, 'Ann has too many ticks under Pet.');
  assertBroken(logic(), { cells: '...0.. ...0.. ...0..' }, 'Age 7 has too few ticks under Name.');
});

test('ticks carry over between the grids', () => {
  assertBroken(
    logic(),
    { cells: '1..1.. . . 0..' },
    'Two ticks among Ann, cat and Age 7 make the third.',
    'Cat has too few ticks under Age.',
    'Age 7 has too few ticks under Pet.',
  );
});

test('a clue is broken by what the ticks imply', () => {
  const puzzle = logic(clue('same', 'cat 5', { text: 'The youngest has the cat.' }));
  assertBroken(puzzle, { cells: '1..1..' }, 'This goes against clue 1: The youngest has the cat.');
  assertStatus(puzzle, { cells: '1...1.' }, 'in-progress');
});

test('automatic marks are drawn, and the answer table follows them', () => {
  const puzzle = logic();
  const values = puzzle.start.with(0, 1);
  const drawn = puzzle.drawings.flatMap(({ liveLooks }) => liveLooks?.(values) ?? []);
  assert.deepEqual(
    drawn.map(({ glyph, at }) => `${glyph} ${at}`),
    ['cross 1.5,0.5', 'cross 2.5,0.5', 'cross 0.5,1.5', 'cross 0.5,2.5'],
  );
  assert.deepEqual(puzzle.answerTable(values.with(puzzle.board.cell(4, 0), 1)).slice(0, 3), [
    ['Name', 'Pet', 'Age'],
    ['Ann', 'cat', '5'],
    ['Bob', '', ''],
  ]);
  assert.equal(sentence(puzzle.nameOf(puzzle.board.cell(4, 0))), 'Age 5–cat');
});

/** What each type of clue means, given the age that goes with each of its items. */
const MEANINGS = {
  same: ([a, b]) => a === b,
  not: ([a, ...rest]) => !rest.includes(a),
  either: ([a, ...rest]) => rest.filter((age) => age === a).length === 1,
  different: (ages) => new Set(ages).size === ages.length,
  at: ([a], { position }) => a === [5, 7, 8][position - 1],
  before: ([a, b], { by }) => (by ? b - a === by : a < b),
  after: ([a, b], { by }) => (by ? a - b === by : a > b),
  next: ([a, b]) => a !== b && (a === 7 || b === 7),
  apart: ([a, b], { by }) => Math.abs(a - b) === by,
};

const someItems = (minLength, maxLength = minLength) =>
  fc.shuffledSubarray([...NAMES.items, ...PETS.items, '5', '7', '8'], { minLength, maxLength });
const typed = (types, items, more) => fc.record({ type: fc.constantFrom(...types), items, ...more });
const CLUES = fc.oneof(
  typed(['same', 'next', 'before', 'after'], someItems(2)),
  typed(['not', 'different'], someItems(2, 3)),
  typed(['either'], someItems(3, 4)),
  typed(['at'], fc.constantFrom(['Ann'], ['dog']), { position: fc.constantFrom(1, 2, 3) }),
  typed(['before', 'after', 'apart'], someItems(2), { by: fc.constantFrom(1, 2, 3) }),
);

test('every type of clue allows just the answers that its meaning does', () => {
  const open = logic();
  const answers = engineSolutions(open);
  assert.equal(answers.length, 36);
  return forAll(
    CLUES,
    (written) => {
      const holds = (answer) => {
        const table = open.answerTable(answer);
        return MEANINGS[written.type](
          written.items.map((item) => Number(table.find((row) => row.includes(item))[2])),
          written,
        );
      };
      const expected = answers.filter(holds).map(String).sort();
      try {
        assert.deepEqual(engineSolutions(logic(written)).map(String).sort(), expected);
      } catch (error) {
        if (expected.length > 0 || !/can never be true/.test(error.message)) throw error;
      }
    },
    150,
  );
});

test('the solver agrees with the reference solver', () => {
  assert.equal(assertSolversAgree(logic(clue('either', 'Ann cat 8'), clue('before', 'dog Bob'))).length, 3);
});

test('clues without a sentence get one', () => {
  const worded = [
    NAMES,
    { ...PETS, wording: { noun: 'the {} owner', verb: 'keeps the {}' } },
    { ...AGES, wording: { noun: 'the {}-year-old', before: 'younger than', unit: '{} year(s)' } },
  ];
  const row = [NAMES, PETS, { name: 'Seat', items: ['left', 'middle', 'right'], ordered: true }];
  const cases = [
    [row, clue('same', 'Ann cat'), 'Ann goes with cat.'],
    [row, clue('not', 'Ann cat left'), 'Ann does not go with cat or left.'],
    [row, clue('different', 'Ann cat left'), 'No two of Ann, cat and left go together.'],
    [row, clue('before', 'Ann dog', { by: 1 }), 'Ann is directly before dog.'],
    [row, clue('apart', 'Ann dog', { by: 2 }), 'Ann and dog are exactly 2 places apart.'],
    [row, clue('next', 'Ann dog'), 'Ann is next to dog.'],
    [worded, clue('same', 'Ann cat'), 'Ann keeps the cat.'],
    [worded, clue('at', 'cat', { position: 1 }), 'The cat owner is the 5-year-old.'],
    [worded, clue('either', 'Ann cat 8'), 'Ann is either the cat owner or the 8-year-old, but not both.'],
    [worded, clue('before', 'Ann dog', { by: 1 }), 'Ann is exactly 1 year younger than the dog owner.'],
    [worded, clue('after', 'Ann Bob'), 'The Age of Ann is higher than that of Bob.'],
  ];
  for (const [categories, written, expected] of cases)
    assert.equal(sentence(grid(categories, written).clueList[0].text), expected);
});

test('an item that two categories share is told by its category', () => {
  const categories = [NAMES, { name: 'Partner', items: ['Ann', 'Di', 'Ed'] }];
  assert.throws(() => grid(categories, clue('same', 'Bob Ann')), { message: /Write "Name: Ann" or "Partner: Ann"/ });
  assert.equal(engineSolutions(grid(categories, { type: 'same', items: ['bob', 'Partner: Ann'] })).length, 2);
});

test('mistakes in the JSON are named', () => {
  const refusals = [
    [() => logic(clue('same', 'Ann cow')), /clues\[0\] names "cow", which is not an item/],
    [() => logic(clue('same', 'Ann Bob')), /can never be true/],
    [() => logic(clue('not', 'Ann ann')), /has "Ann" twice/],
    [() => logic(clue('same', 'Ann')), /has 1 items; "same" takes 2/],
    [() => logic(clue('same', 'Ann cat', { by: 1 })), /takes no "by"/],
    [() => logic(clue('apart', 'Ann cat')), /by is missing/],
    [() => logic(clue('at', 'Ann', { position: 4 })), /position is 4; expected 1 to 3/],
    [() => logic(clue('next', 'Ann Bob', { category: 'Pet' })), /category is "Pet"/],
    [() => grid([NAMES, PETS], clue('next', 'Ann Bob')), /category is missing; expected .*"ordered": true/],
    [() => grid([NAMES]), /at least two categories/],
    [() => grid([NAMES, { ...PETS, items: ['cat'] }]), /has 1 items, but the first category has 3/],
    [() => grid([NAMES, { ...PETS, values: [1, 2, 2] }]), /values has 2 twice/],
    [() => grid(new Array(11).fill(NAMES)), /limit of 10 categories/],
  ];
  for (const [make, message] of refusals) assert.throws(make, { name: 'PuzzleError', message });
});
