import { quote } from '../../codecs/fields.js';
import { cellList, nameOfCell, type Cell } from '../../codecs/cells.js';
import { VARIANTS } from '../../genres/sudoku/variants/index.js';
import { listIn } from '../sudoku-import/loose.js';

const OTHER_NAMES: Record<string, string> = {
  cage: 'killercage',
  whisper: 'whispers',
  x: 'xv',
  v: 'xv',
  'little-killer': 'littlekillersum',
  sandwich: 'sandwichsum',
  'rising-diagonal': 'diagonal+',
  'falling-diagonal': 'diagonal-',
};

/** f-puzzles' name for one of our types, which is mostly ours without the hyphens. */
export function keyOf(type: string): string {
  return OTHER_NAMES[type] ?? type.replace(/^(between|entropic|modular|region-sum|zipper)$/, '$1line').replace('-', '');
}

/** Our types that f-puzzles has no list for. A new one belongs here, as reading a further key would change ids. */
export const LACKING = /^(parity|group-.*|sequence|pair-sum|inequality|numbered-room|sum-line|counting-circles)$/;

/** Our type for each key of a link. It keeps pencil marks and negative constraints in other places. */
export const TYPES = new Map(
  Object.keys(VARIANTS)
    .filter((type) => !/^(candidates|negative)/.test(type) && !LACKING.test(type))
    .map((type) => [keyOf(type), type]),
);

export const DIRECTIONS = { UL: 'up-left', UR: 'up-right', DL: 'down-left', DR: 'down-right' } as const;

/** The lists that f-puzzles cannot draw by itself, so that links repeat them among the drawings. */
export const ADDED_LATER =
  /^(slow|renban|nabner|whisper|entropic|modular|lockout|region|zipper|double|x-sum|sky)|indexer/;

/** A line's `width` and a text's `size` count half cells. */
export const PER_CELL = 2;

/** One cell or a list of them. `key` names their list in an error. */
export function cellsIn(json: unknown, key: string): Cell[] {
  return cellList.read(Array.isArray(json) ? listIn(json) : (json ?? []), quote(key));
}

export function namesOf(cells: readonly Cell[]): string[] {
  return cells.map((cell) => nameOfCell(cell).toUpperCase());
}
