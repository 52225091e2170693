import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import type { PaintPen } from '../../model/pen.js';
import { listOf, t, type Text } from '../../model/phrase.js';
import { ANY, forbidden } from '../../rules/values/forbidden.js';
import { table, type Allows } from '../../rules/values/table.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { quota } from '../shared/quota.js';
import { readCategories, type Category, type Item } from './categories.js';
import { bansOf, pairsOf, readClue, type Ban } from './clues.js';
import { MAX_CLUES, data, type LogicClues } from './data.js';
import { labelOf, sentenceOf } from './sentences.js';
import { Staircase } from './staircase.js';

const TICKS: PaintPen = {
  type: 'paint',
  marks: [
    { value: 1, name: t`ticked`, glyph: 'tick' },
    { value: 0, name: t`crossed out`, glyph: 'cross' },
  ],
};

function onePartner(grid: Staircase, item: Item, { name, items }: Category): Constraint {
  const region = items.map((other) => grid.cellOf(item, other));
  return quota(labelOf(item), 1, [t`tick under ${name}`, t`ticks under ${name}`], { region });
}

const neverJustTwo: Allows = (ab, ac, bc) => ab + ac + bc !== 2;

function carriesOver(grid: Staircase, a: Item, b: Item, c: Item): Constraint {
  return table({
    region: [grid.cellOf(a, b), grid.cellOf(a, c), grid.cellOf(b, c)],
    allows: neverJustTwo,
    wording() {
      const name = listOf([a, b, c].map(labelOf));
      return {
        name,
        demand: t`two ticks among ${name} make the third.`,
        because: { table: t`items that go together have the same partners` },
      };
    },
  });
}

function matchingRules(grid: Staircase, categories: readonly Category[]): Constraint[] {
  return pairsOf(categories).flatMap(([first, second]) => {
    const later = categories.slice(second.index + 1).flatMap(({ items }) => items);
    return [
      ...first.items.map((item) => onePartner(grid, item, second)),
      ...second.items.map((item) => onePartner(grid, item, first)),
      ...first.items.flatMap((a) => second.items.flatMap((b) => later.map((c) => carriesOver(grid, a, b, c)))),
    ];
  });
}

/** The marks of a ban, or undefined if it can never apply. An item goes with itself, and with no other of its category. */
function marksOf(grid: Staircase, { ticked, crossed }: Ban): Map<Position, number> | undefined {
  const marks = new Map<Position, number>();
  for (const [value, pairs] of [crossed, ticked].entries()) {
    for (const [a, b] of pairs) {
      const cell = a.category === b.category ? undefined : grid.cellOf(a, b);
      const standing = cell === undefined ? Number(a === b) : (marks.get(cell) ?? value);
      if (standing !== value) return undefined;
      if (cell !== undefined) marks.set(cell, value);
    }
  }
  return marks;
}

function clueRule(grid: Staircase, bans: readonly Ban[], index: number, sentence: Text): Constraint {
  const banned = bans.flatMap((ban) => marksOf(grid, ban) ?? []);
  if (banned.some(({ size }) => size === 0)) throw invalid(`data.clues[${index}] can never be true of these items.`);
  const region = [...new Set(banned.flatMap((marks) => [...marks.keys()]))];
  const name = t`clue ${index + 1}`;
  return forbidden({
    region,
    patterns: banned.map((marks) => region.map((cell) => marks.get(cell) ?? ANY)),
    wording: () => ({
      name,
      demand: t`${name} says: ${sentence}`,
      broken: () => t`this goes against ${name}: ${sentence}`,
    }),
  });
}

export const logic: Genre<LogicClues> = {
  ...CATALOGUE.logic,
  rules:
    'Each item goes with exactly one item of every other category. ' +
    'Use the clues to tick the pairs that go together, and cross out the rest, until the answer table is full.',
  data,

  design(written) {
    checkLimit(written.clues.length, MAX_CLUES, 'clues');
    const categories = readCategories(written.categories);
    const everyItem = categories.flatMap(({ items }) => items);
    const grid = new Staircase(categories);
    const clues = written.clues.map((clue, index) => readClue(categories, clue, `data.clues[${index}]`));
    const sentences = clues.map((clue, index) => written.clues[index].text?.trim() || sentenceOf(clue, categories));
    return {
      board: grid.board,
      constraints: [
        ...clues.map((clue, index) => clueRule(grid, bansOf(clue, everyItem), index, sentences[index])),
        ...matchingRules(grid, categories),
      ],
      drawings: grid.drawings(),
      panes: grid.panes(),
      pens: [TICKS],
      blanksAreZero: true,
      autoMarks: (values) => grid.withAutoMarks(values),
      clueList: sentences.map((text, index) => ({ text, strikeKey: `clue-${index}` })),
      answerTable: (values) => grid.answerTable(values),
      nameOf: (position) => grid.pairs.get(position)?.map(labelOf).join('–') ?? grid.board.name(position),
    };
  },
};
