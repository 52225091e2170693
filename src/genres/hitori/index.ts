import { cellsOf, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink, type Packing } from '../../codecs/link.js';
import { gridText } from '../../codecs/text.js';
import { range, type Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { t } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { boardFor, linesOf, plainClues, type NamedRegion } from '../shared/clues.js';
import { UNSHADED, scatteredShading, shadingDesign } from '../shared/shading.js';

const CLUES: Alphabet = { pattern: /^(\d|[1-9]\d\d?|\?)$/, expected: 'a number below 1000 or ?' };

const data = record({ grid: tokenGrid(CLUES) });

function packed(token: Token): string {
  if (token === '') return '.';
  if (token === '?') return '@';
  const digits = Number(token).toString(36);
  return digits.length > 1 ? `-${digits}` : digits;
}

/** One digit in base 36 for each cell, or two after a `-`. */
const packing: Packing = {
  read: (reader, cells) =>
    range(cells).map(() => {
      const first = reader.isBlank ? '.' : reader.take();
      if (first === '.') return '';
      if (first === '%' || first === '@') return '?';
      const number = first === '-' ? reader.number(36, 2) : parseInt(first, 36);
      if (!(number < 1000)) throw reader.unexpected(first);
      return String(number);
    }),
  write: (tokens) => tokens.map(packed).join(''),
};

function noRepeats(tokens: Token[], { region: line, name }: NamedRegion): Constraint[] {
  return [...new Set(line.map((cell) => tokens[cell]))].flatMap((number) => {
    const region = line.filter((cell) => tokens[cell] === number);
    if (region.length < 2 || !/\d/.test(number)) return [];
    return count({
      role: 'repeat',
      region,
      value: UNSHADED,
      max: 1,
      wording: () => ({
        name: t`the ${number}s in ${name}`,
        demand: t`only one ${number} may stay unshaded in ${name}.`,
        broken: () => t`${name} has more than one unshaded ${number}.`,
      }),
    });
  });
}

/** The plainest case of staying connected, and where people start. On the smallest boards, one cell may be all. */
function noneWalledIn(board: Board): Constraint[] {
  if (board.rows * board.cols < 4) return [];
  return board.all('cells').map((cell) =>
    count({
      role: 'connected',
      region: board.neighbours(cell),
      value: UNSHADED,
      min: 1,
      about: cell,
      wording: () => ({
        name: t`the cells around ${board.name(cell)}`,
        demand: t`${board.name(cell)} may not be walled in by shaded cells.`,
        impasse: t`${board.name(cell)} is walled in by shaded cells`,
      }),
    }),
  );
}

export const hitori: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.hitori,
  rules:
    'Shade cells so that no number is left twice in a row or column. ' +
    'Shaded cells may not share a side, and all unshaded cells must be connected.',
  data,
  texts: { hitori: gridText(CLUES) },
  link: gridLink(packing),

  design({ grid }) {
    const board = boardFor(grid);
    const tokens = cellsOf(grid);
    const constraints = [...linesOf(board).flatMap((line) => noRepeats(tokens, line)), ...scatteredShading(board)];
    const drawings = plainClues(board, tokens, Boolean);
    const implied = (): Constraint[] => noneWalledIn(board);
    return { ...shadingDesign(board, constraints, 'ring'), drawings, implied };
  },
};
