import fc from 'fast-check';
import { Board, range } from '../../src/model/board.ts';
import { wording } from './boards.js';

export const between = (min, max) => fc.integer({ min, max });

/** A row of cells, each with its `[lowest, highest]`, under one constraint. */
export function rowUnder(make, ranges, terms) {
  const board = new Board(1, ranges.length);
  ranges.forEach(([lowest, highest], cell) => board.setFloor([cell], lowest, highest));
  return { board, constraints: [make({ region: range(ranges.length), wording, ...terms })] };
}

/** Random rows of two to five values a cell, under one constraint with random terms. */
export function rowsUnder(make, terms, [minLength, maxLength] = [1, 4]) {
  const digits = fc.tuple(between(0, 1), between(1, 4)).map(([lowest, spread]) => [lowest, lowest + spread]);
  return fc.tuple(fc.array(digits, { minLength, maxLength }), terms).map((drawn) => rowUnder(make, ...drawn));
}

/** The kinds of fault in values written like `3.1`. */
export function faultsIn(make, terms, written) {
  const values = Int16Array.from(written, (value) => (value === '.' ? -1 : Number(value)));
  const constraint = make({ region: range(values.length), wording, ...terms });
  return constraint.rule.check(constraint, values).map(({ kind }) => kind ?? 'broken');
}
