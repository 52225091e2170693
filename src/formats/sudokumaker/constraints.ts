import type { Cell } from '../../codecs/cells.js';
import { isObject } from '../../codecs/fields.js';
import { MAX_SIZE } from '../../genres/sudoku/layout.js';
import { DIAGONALS, type Clue } from '../../genres/sudoku/variants/variant.js';
import { range } from '../../model/board.js';
import { colourIn, listIn, objectsIn, wholeNumberIn, type Loose } from '../sudoku-import/loose.js';
import type { Places } from './places.js';

type Reading = (element: Loose, places: Places) => Clue[];

/** Anything else becomes `NaN`, which is refused with the field's name. */
const numbersIn = (json: unknown): number[] => listIn(json).map((number) => wholeNumberIn(number) ?? NaN);

/** A group of digits is a mask with a bit for each. */
const groupsIn = (json: unknown): number[][] =>
  listIn(json)
    .map((mask) => range(MAX_SIZE + 1).filter((digit) => (Number(mask) >> digit) & 1))
    .filter((group) => group.length > 0);

/** A setter makes a clue invisible by giving it a clear colour. */
function looksOf({ style }: Loose): Partial<Clue> {
  const own = isObject(style) ? [style.lines, style.arrow, style].find(isObject) : undefined;
  const colour = colourIn(own?.color);
  return colour?.slice(7) === '00' ? { hidden: true } : { colour };
}

const grid =
  (type: string): Reading =>
  (element) => [{ type, ...looksOf(element) }];

const cells =
  (type: string): Reading =>
  (element, places) =>
    listIn(element.cells).length > 0 ? [{ type, cells: places.cells(element.cells), ...looksOf(element) }] : [];

function lines(type: string, termsOf?: (element: Loose) => Partial<Clue>): Reading {
  return (element, places) =>
    listIn(element.lines ?? element.thermometers)
      .map((line) => ({ type, cells: places.cells(line), ...looksOf(element), ...termsOf?.(element) }))
      .filter((clue) => clue.cells.length > 0);
}

const outside =
  (type: string): Reading =>
  ({ clues }, places) =>
    objectsIn(clues).map(({ outerCell, value }) => ({
      type,
      cells: [places.outerCell(outerCell)],
      value: wholeNumberIn(value),
    }));

/** `usual` are the values that its negative rule forbids where it names none. */
function pairs(clueOf: (value?: number) => Clue, negativeType: string, usual?: number[]): Reading {
  return ({ clues, negative }, places) => {
    const marks = objectsIn(clues).map(({ edge, value }) => ({
      ...clueOf(wholeNumberIn(value)),
      cells: places.edge(edge),
    }));
    const values = numbersIn(negative).sort((a, b) => b - a);
    const rule = { type: negativeType, values: String(values) === String(usual) ? undefined : values };
    return values.length > 0 ? [...marks, rule] : marks;
  };
}

function sumOfPair(value?: number): Clue {
  if (value === 10) return { type: 'x' };
  return value === 5 ? { type: 'v' } : { type: 'pair-sum', value };
}

const cages: Reading = (element, places) =>
  objectsIn(element.cages)
    .map((cage) => ({ type: 'cage', cells: places.cells(cage.cells), value: wholeNumberIn(cage.value) || undefined }))
    .filter((clue) => clue.cells.length > 0);

/** The cells of a group all hold the same digit. */
const clones: Reading = (element, places) =>
  listIn(element.groups).flatMap((group) => {
    const [first, ...others] = places.cells(group);
    return others.map((other) => ({ type: 'clone', cells: [first], copy: [other], ...looksOf(element) }));
  });

const quadruples: Reading = ({ clues }, places) =>
  objectsIn(clues).map(({ corner, digits }) => ({
    type: 'quadruple',
    cells: places.corner(corner),
    digits: numbersIn(digits),
  }));

const arrows: Reading = (element, places) =>
  objectsIn(element.bulbsWithArrows).flatMap(({ bulbCells, arrows: shafts }) => {
    const bulb = places.cells(bulbCells);
    const drawn = listIn(shafts).map((shaft) => places.cells(shaft));
    const pill = bulb.length > 1 ? bulb : undefined;
    return (drawn.length > 0 ? drawn : [bulb.slice(0, 1)])
      .filter((shaft) => shaft.length > 0)
      .map((shaft) => ({ type: 'arrow', cells: shaft, pill, ...looksOf(element) }));
  });

/** A clue gives only the slope of its diagonal, and looks along it into the grid. */
const littleKillers: Reading = ({ clues }, places) =>
  objectsIn(clues).map(({ outerCell, value, diagonal }) => {
    const [row, col] = places.outerCell(outerCell);
    const [direction] =
      Object.entries(DIAGONALS).find(
        ([, [down, right]]) => down * right === -Number(diagonal) && places.contains([row + down, col + right]),
      ) ?? [];
    const place: Cell = [row, col];
    return {
      type: 'little-killer',
      cells: [place],
      direction: direction as Clue['direction'],
      value: wholeNumberIn(value),
    };
  });

/** Our constraints for each of Sudoku Maker's, by its number. */
export const CONSTRAINTS: Readonly<Record<number, Reading | undefined>> = {
  10: grid('falling-diagonal'),
  11: grid('rising-diagonal'),
  12: grid('anti-king'),
  13: grid('anti-knight'),
  14: grid('disjoint-groups'),
  15: grid('nonconsecutive'),
  16: ({ groups }) => (groupsIn(groups).length > 0 ? [{ type: 'group-squares', groups: groupsIn(groups) }] : []),
  100: cells('even'),
  101: cells('odd'),
  102: cells('maximum'),
  103: cells('minimum'),
  200: pairs((value) => ({ type: 'difference', value }), 'nonconsecutive', [1]),
  201: pairs((value) => ({ type: 'ratio', value }), 'negative-ratio'),
  202: pairs(sumOfPair, 'negative-xv', [10, 5]),
  300: lines('thermometer', ({ slow }) => (slow ? { type: 'slow-thermometer' } : {})),
  301: cages,
  302: clones,
  303: quadruples,
  305: cells('extra-region'),
  400: lines('renban'),
  401: lines('whisper', ({ minDifference }) => ({ value: wholeNumberIn(minDifference) })),
  402: lines('palindrome'),
  403: lines('between'),
  404: lines('region-sum', ({ singleRegionTotals }) => ({ wholeBoxes: !!singleRegionTotals || undefined })),
  405: lines('sequence'),
  406: lines('group-line', ({ groups }) => ({ groups: groupsIn(groups).length > 0 ? groupsIn(groups) : undefined })),
  407: lines('lockout'),
  408: arrows,
  409: lines('double-arrow'),
  500: littleKillers,
  501: outside('sandwich'),
  502: outside('x-sum'),
  503: outside('skyscraper'),
  504: outside('numbered-room'),
  600: cells('row-indexer'),
  601: cells('column-indexer'),
};
