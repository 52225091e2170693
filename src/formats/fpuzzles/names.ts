import { quote } from '../../codecs/fields.js';
import { cellList, invalid, nameOfCell, type Cell } from '../../genres/sudoku/cells.js';

/** Our type for each of f-puzzles' lists, grouped by the field in which an entry keeps its cells. */
export const LISTS = {
  lines: {
    thermometer: 'thermometer',
    palindrome: 'palindrome',
    betweenline: 'between',
    arrow: 'arrow',
    slowthermometer: 'slow-thermometer',
    renban: 'renban',
    nabner: 'nabner',
    whispers: 'whisper',
    entropicline: 'entropic',
    modularline: 'modular',
    lockout: 'lockout',
    regionsumline: 'region-sum',
    zipperline: 'zipper',
    doublearrow: 'double-arrow',
  },
  cells: {
    killercage: 'cage',
    extraregion: 'extra-region',
    clone: 'clone',
    quadruple: 'quadruple',
    difference: 'difference',
    ratio: 'ratio',
    xv: 'x',
    rowindexer: 'row-indexer',
    columnindexer: 'column-indexer',
    boxindexer: 'box-indexer',
  },
  cell: {
    odd: 'odd',
    even: 'even',
    minimum: 'minimum',
    maximum: 'maximum',
    littlekillersum: 'little-killer',
    sandwichsum: 'sandwich',
    xsum: 'x-sum',
    skyscraper: 'skyscraper',
  },
};

export const KNOWN_LISTS = Object.values(LISTS).flatMap(Object.keys);

export const SWITCHES = {
  'diagonal+': 'rising-diagonal',
  'diagonal-': 'falling-diagonal',
  antiknight: 'anti-knight',
  antiking: 'anti-king',
  disjointgroups: 'disjoint-groups',
  nonconsecutive: 'nonconsecutive',
};

export const DIRECTIONS = { UL: 'up-left', UR: 'up-right', DL: 'down-left', DR: 'down-right' } as const;

/** The lists that f-puzzles cannot draw by itself, so that links repeat them among the drawings. */
export const ADDED_LATER =
  /^(slow|renban|nabner|whisper|entropic|modular|lockout|region|zipper|double|x-sum|sky)|indexer/;

/** A line's `width` and a text's `size` count half cells. */
export const PER_CELL = 2;

/** One cell or a list of them. `key` names their list in an error. */
export function cellsIn(json: unknown, key: string): Cell[] {
  if (typeof json === 'object' && json && !Array.isArray(json))
    throw invalid(`${quote(key)} has an object for its cells.`);
  return cellList.read(json ?? [], quote(key));
}

export function namesOf(cells: readonly Cell[]): string[] {
  return cells.map((cell) => nameOfCell(cell).toUpperCase());
}
