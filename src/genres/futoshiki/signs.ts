import { cellList, nameOfCell, type Cell } from '../../codecs/cells.js';
import { list, mismatch, optional, type Field } from '../../codecs/fields.js';
import { invalid } from '../../model/errors.js';

export type Sign = readonly [greater: Cell, smaller: Cell];

const SIGN = /^\s*([rR]\d{1,3}[cC]\d{1,3})\s*([<>])\s*([rR]\d{1,3}[cC]\d{1,3})\s*$/;

/** `"r1c1 > r1c2"`, or the other way round. */
const sign: Field<Sign> = {
  shape: { kind: 'custom', schema: { type: 'string', pattern: SIGN.source } },
  read(json, path) {
    const [, first, symbol, second] = (typeof json === 'string' && SIGN.exec(json)) || [];
    const [a, b] = symbol ? cellList.read([first, second], path) : [];
    if (a && Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) === 1) return symbol === '>' ? [a, b] : [b, a];
    throw mismatch(path, 'a sign between two cells that share a side, such as "r1c1 > r1c2"', json);
  },
  write: (cells) => cells.map(nameOfCell).join(' > '),
};

/** Where a sign stands on a grid of half cells, in which cell (r, c) is (2r, 2c). */
export const placeOf = ([a, b]: Sign): Cell => [a[0] + b[0], a[1] + b[1]];

/** In reading order, so that equal puzzles are written alike. */
function inOrder(signs: readonly Sign[]): Sign[] {
  return signs.toSorted((a, b) => placeOf(a)[0] - placeOf(b)[0] || placeOf(a)[1] - placeOf(b)[1]);
}

/** Refuses two signs in one place. */
export function onePerEdge(signs: Sign[]): Sign[] {
  const places = new Set<string>();
  for (const sign of signs) {
    const place = String(placeOf(sign));
    if (places.has(place)) throw invalid(`There are two signs between ${sign.map(nameOfCell).join(' and ')}.`);
    places.add(place);
  }
  return signs;
}

const someSigns = list(sign);

export const signList: Field<Sign[]> = optional(
  { ...someSigns, write: (signs: Sign[]) => someSigns.write(inOrder(signs)) },
  [],
);
