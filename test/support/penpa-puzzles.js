// Small Penpa+ puzzles, one for each kind of answer, and three that are also genres of ours.
import { allOf, penpaLink, pointsOf, styled } from './penpa.js';

const { cell, corner, line, border, right, below, quarter } = pointsOf(3, 4);

const path = (text) => text.split(' ').map((place) => [...place].map(Number));
const single = (keys) => keys.map((key) => `${key},1`);
const given = (text) => [text, 1, '1'];
const small = (options) => penpaLink({ rows: 3, cols: 4, clues: { number: { [cell(2, 3)]: given('?') } }, ...options });

const shading = [cell(0, 0), cell(0, 1), cell(1, 2)];
const lines = single(line(path('00 01 02 12')));
const edges = single(border(path('01 11 12')));
const numbers = [`${cell(0, 0)},4`, `${cell(1, 1)},12`];

export const DRAWN = {
  shading: small({ answer: allOf({ shading }) }),
  digits: small({ answer: allOf({ numbers }) }),
  letters: small({ answer: allOf({ numbers: [`${cell(0, 0)},c`, `${cell(0, 1)},A`] }) }),
  lines: small({ answer: allOf({ lines }) }),
  'double lines': small({ answer: allOf({ lines: [`${line(path('00 01'))},2`] }) }),
  borders: small({ answer: allOf({ edges }) }),
  stars: small({ answer: allOf({ symbols: [`${cell(0, 1)},1E`, `${cell(2, 0)},1E`] }) }),
  circles: small({ answer: allOf({ symbols: [`${cell(0, 0)},2A`, `${cell(0, 1)},1A`] }) }),
  arrows: small({ answer: allOf({ symbols: [`${cell(0, 0)},3C`, `${cell(1, 0)},5C`] }) }),
  'bars and diagonals': small({
    answer: allOf({
      walls: [`${right(0, 0)},${right(0, 1)}`, `${below(0, 2)},${below(1, 2)}`],
      edges: [`${corner(2, 0)},${corner(3, 1)},1`],
    }),
  }),
  'shading and digits': small({ answer: allOf({ shading, numbers }) }),
  'shading and lines': small({ answer: allOf({ shading, lines }) }),
  'lines and borders': small({ answer: allOf({ lines, edges }) }),
  'digits or borders': small({ or: ['number', 'loopedge'], answer: [numbers, edges] }),
  'no answer': small({}),
};

const five = pointsOf(5, 5);

/** A Latin square with one cell of margin all round. */
function skyscrapers(topLeftClue) {
  const clues = [`.${topLeftClue}...`, '3....', '.....', '.....', '.....'];
  const answer = five.each(['.....', '.123.', '.231.', '.312.', '.....'], String);
  return penpaLink({
    rows: 5,
    cols: 5,
    margins: [1, 1, 1, 1],
    clues: { number: { ...five.each(clues, given), [five.cell(4, 0)]: ['(1-3)', 1, '8'] } },
    answer: allOf({ numbers: Object.entries(answer).map(String) }),
  });
}

const NURIKABE = ['1.1', '...', '1.1'];
const three = pointsOf(3, 3);

export const ADOPTED = {
  nurikabe: penpaLink({
    rows: 3,
    cols: 3,
    title: 'Four rocks',
    clues: { number: three.each(NURIKABE, given) },
    answer: allOf({ shading: Object.keys(three.each(['.#.', '###', '.#.'], String)) }),
  }),
  skyscrapers: skyscrapers('3'),
  fillomino: penpaLink({
    rows: 3,
    cols: 3,
    style: ['2', '2', '1'],
    clues: { number: three.each(['313', '3.3', '.23'], given) },
    or: ['number', 'loopedge'],
    answer: [
      [`${three.cell(1, 1)},2`, `${three.cell(2, 0)},3`],
      single([
        ...three.border(path('01 11 21 31')),
        ...three.border(path('02 12 22 32')),
        ...three.border(path('11 12')),
      ]),
    ],
  }),
};

/** The same Skyscrapers with too few clues to have one solution. */
export const AMBIGUOUS = skyscrapers('.');

/** Every kind of element, in colours of the setter's own. */
export const EVERYTHING = penpaLink({
  rows: 3,
  cols: 4,
  title: 'All sorts',
  holes: [cell(2, 0)],
  clues: {
    surface: { [cell(0, 3)]: 4, [cell(1, 3)]: [2, 5] },
    number: { [cell(0, 3)]: ['2_3', 4, '2'], [cell(2, 1)]: ['123', 6, '4'] },
    numberS: { [quarter(1, 0, 0)]: [' 7', 1] },
    symbol: { [right(0, 0)]: [3, 'inequality', 2], [cell(2, 2)]: [[1, 0, 1, 0], 'arrow_cross', 1] },
    line: styled(line(path('10 11')), 30),
    lineE: styled(border(path('02 12 22')), 2),
    deletelineE: styled(border(path('00 01')), 1),
    thermo: [[cell(1, 1), cell(1, 2)], []],
    arrows: [[cell(0, 1), cell(0, 2)]],
  },
  colours: { thermo: ['rgba(255, 128, 0, 0.5)'], symbol: { [cell(2, 2)]: '#c00' } },
  answer: allOf({ shading, numbers, lines, edges, symbols: [`${cell(1, 0)},3H`] }),
});
