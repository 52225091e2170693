import { cellsOf } from '../../codecs/alphabet.js';
import { Board, range } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { invalid } from '../../model/errors.js';
import type { DigitPen } from '../../model/pen.js';
import { counted, say, t } from '../../model/phrase.js';
import { eachOnce } from '../../rules/digits/each-once.js';
import { firstSeen } from '../../rules/digits/first-seen.js';
import { givenAt } from '../../rules/values/given.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { linesOf, type NamedRegion } from '../shared/clues.js';
import { MAX_DIGIT } from '../shared/houses.js';
import { viewsOf, type View } from '../shared/views.js';
import { data, letterOf, link, text, valueOf, type Clues } from './codecs.js';

const capitalOf = (value: number): string => letterOf(value).toUpperCase();
const spanOf = (letters: number): string => (letters > 1 ? `A to ${capitalOf(letters)}` : 'A');

const rulesFor = (letters: string): string =>
  `Put ${letters} once into every row and column, and leave the other cells empty. ` +
  'A letter outside is the first that is met from there.';

function allLetters({ region, name }: NamedRegion, letters: number): Constraint {
  return eachOnce({
    region,
    highest: letters,
    role: 'line',
    wording() {
      const gaps = counted(region.length - letters, t`empty cell`, t`empty cells`);
      return {
        name,
        demand: t`${name} must hold ${spanOf(letters)}, once each.`,
        broken: ({ kind, value = 0 }) =>
          kind === 'repeat'
            ? t`${name} has more than one ${capitalOf(value)}.`
            : t`${name} has too few cells left for its letters.`,
        because: {
          'count-reached': t`${name} has room for just ${gaps}`,
          'count-needs-all': t`${name} must have ${gaps}`,
        },
      };
    },
  });
}

function firstLetter({ token, name, region, looks }: View, letters: number): Constraint {
  const letter = token.toUpperCase();
  return firstSeen({
    region,
    value: valueOf(token),
    highest: letters,
    role: 'clue',
    looks,
    wording: () => ({
      name,
      demand: t`${name} must be the first letter met from there.`,
      broken: ({ value }) => (value ? t`${name} meets ${capitalOf(value)} first.` : t`${name} meets no letter.`),
      because: {
        'too-deep': t`${name} comes first, and the other letters need room behind it`,
        'in-front': t`no other letter may stand between ${name} and its ${letter}`,
        behind: t`only empty cells may lie between ${name} and its ${letter}`,
      },
    }),
  });
}

function lettersPen(letters: number): DigitPen {
  const symbols = Object.fromEntries(range(letters + 1).map((value) => [value, capitalOf(value) || '×']));
  return { type: 'digits', symbols, names: { 0: t`empty` } };
}

export const easyasabc: Genre<Clues> = {
  ...CATALOGUE.easyasabc,
  rules: rulesFor('each of the letters'),
  data,
  texts: { easyasabc: text },
  link,

  design(clues) {
    const { letters, grid } = clues;
    const board = new Board(grid.length, grid[0].length);
    const [shorter, longer] = [board.rows, board.cols].sort((a, b) => a - b);
    if (longer > MAX_DIGIT) throw invalid(`An Easy as ABC grid has sides of up to ${MAX_DIGIT}, not ${longer}.`);
    if (letters > shorter) throw invalid(`The letters ${spanOf(letters)} do not fit into a line of ${shorter}.`);
    board.setFloor(board.all('cells'), letters < longer ? 0 : 1, letters);
    const fits = (token: string): boolean => valueOf(token) <= letters;
    const givens = cellsOf(grid).flatMap((token, cell) => {
      const letter = token.toUpperCase();
      if (fits(token)) return token ? givenAt(board, cell, valueOf(token), letter) : [];
      throw invalid(say(t`${board.name(cell)} holds ${letter}, but the letters are ${spanOf(letters)}.`));
    });
    const views = viewsOf(board, clues, `a letter up to ${capitalOf(letters)}`, fits);
    const constraints = [
      ...givens,
      ...linesOf(board).map((line) => allLetters(line, letters)),
      ...views.map((view) => firstLetter(view, letters)),
    ];
    const rules = rulesFor(letters > 1 ? `each of the letters ${spanOf(letters)}` : 'the letter A');
    const pens = [lettersPen(letters)];
    return { board, constraints, pens, rules, blanksAreZero: letters < longer };
  },
};
