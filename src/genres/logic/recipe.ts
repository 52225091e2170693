import type { CategoryData, ClueData, LogicClues } from './data.js';
import { logic } from './index.js';
import { range } from '../../model/board.js';
import { THEMES, THEME_SIZE } from './recipe-themes.js';
import type { Random } from '../../generator/random.js';
import type { Draft, Order, Recipe } from '../../generator/recipe.js';

/** Where a theme puts its ordered category. */
const SCALE = 1;

/** Repeated for weight. A plain "is" gives much away, so it outlasts the others and needs no more than this. */
const TYPES = [
  'same',
  'same',
  'not',
  'not',
  'either',
  'either',
  'different',
  'before',
  'before',
  'after',
  'after',
  'next',
  'apart',
] as const;

/** A true clue of a random type. `rows` is the answer table, in the order of the scale. */
function randomClue(
  random: Random,
  categories: readonly CategoryData[],
  rows: readonly string[][],
): ClueData | undefined {
  const type = random.pick(TYPES);
  const [p, q, r] = random.shuffled(range(rows.length));
  const [a, b, c] = random.shuffled(range(categories.length));
  if (type === 'same') return { type, items: [rows[p][Math.min(a, b)], rows[p][Math.max(a, b)]] };
  if (type === 'not') return { type, items: [rows[p][Math.min(a, b)], rows[q][Math.max(a, b)]] };
  if (type === 'different') return { type, items: [rows[p][a], rows[q][b], rows[r][c]] };
  if (type === 'either')
    return { type, items: [rows[p][a], ...random.shuffled([rows[p][b], rows[q][random.pick([b, c])]])] };

  const [first, second] = random.shuffled([a, b, c].filter((category) => category !== SCALE));
  const items = [rows[p][first], rows[q][second]];
  const amounts = categories[SCALE].items.map(Number);
  const by = Math.abs(amounts[p] - amounts[q]);
  const areNeighbours = Math.abs(p - q) === 1;
  // "Next to" suits a row of places, but not ages or times.
  if (type === 'next' || type === 'apart') {
    return areNeighbours && categories[SCALE].ordered ? { type: 'next', items } : { type: 'apart', items, by };
  }
  return p < q === (type === 'before') ? { type, items, ...(random.chance(0.5) && { by }) } : undefined;
}

function withMoreClues({ layout, answer }: Draft<LogicClues>, { board, random }: Order): LogicClues {
  const { categories } = layout;
  const [, ...rows] = logic.design({ categories, clues: [] }).answerTable?.(answer) ?? [];
  rows.sort((a, b) => Number(a[SCALE]) - Number(b[SCALE]));
  const added = range(board.rows * board.cols).flatMap(() => randomClue(random, categories, rows) ?? []);
  return { categories, clues: [...layout.clues, ...added] };
}

/** `rows` is the number of items in a category, and `cols` the number of categories: the shape of the answer table. */
export const recipe: Recipe<LogicClues> = {
  genre: logic,
  size: [5, 4],
  minSide: 3,
  maxSide: THEME_SIZE,
  choices: { theme: ['any', ...Object.keys(THEMES)] },

  layOut({ board, random, choices }) {
    const [people, scale, ...others] = THEMES[choices.theme] ?? random.pick(Object.values(THEMES));
    const categories = [people, scale, ...random.shuffled(others)].slice(0, board.cols).map((category) => {
      const { items } = category;
      const chosen = (category === scale ? items : random.shuffled(items)).slice(0, board.rows);
      return { ...category, items: items.filter((item) => chosen.includes(item)) };
    });
    return { categories, clues: [] };
  },

  derive: withMoreClues,
  // Deriving again adds more clues.
  mend: (draft) => draft,
  spares: ({ clues }) =>
    clues.map((clue) => ({ remove: (rest) => ({ ...rest, clues: rest.clues.filter((other) => other !== clue) }) })),
};
