import { cellAt, type Cell } from '../../codecs/cells.js';
import type { SudokuClues } from '../../genres/sudoku/data.js';
import { MAX_SIZE } from '../../genres/sudoku/layout.js';
import { range } from '../../model/board.js';
import { checkLimit } from '../../model/limits.js';
import { listIn, objectsIn, type Loose } from '../sudoku-import/loose.js';
import { Places, elementsOf } from './places.js';

export const FOG = 4000;
export const FOG_TRIGGERS = 4001;

const MAX_TRIGGERS = 1000;

/** What any correct digit may be set to clear, by how far down and across a cell is from it. */
const PATTERNS: readonly ((down: number, across: number) => boolean)[] = [
  (down, across) => down + across === 0,
  (down, across) => down + across === 1,
  (down, across) => down * across === 1,
  (down, across) => down * across === 2,
  (down) => down === 0,
  (_, across) => across === 0,
];

type Triggers = NonNullable<SudokuClues['fogTriggers']>;

function byPattern({ patterns, overrides }: Loose, places: Places): Triggers {
  const chosen = PATTERNS.filter((_, index) => listIn(patterns).includes(index));
  if (chosen.length === 0) return [];
  checkLimit(places.rows * places.cols, MAX_SIZE ** 2, 'cells under fog with patterns');
  const all = range(places.rows * places.cols).map((index) => cellAt(index, places.cols));
  const exempt = new Set(places.cells(overrides).map(String));
  const clearedBy = ([row, col]: Cell): Cell[] =>
    all.filter(([y, x]) => chosen.some((reaches) => reaches(Math.abs(y - row), Math.abs(x - col))));
  return all.filter((cell) => !exempt.has(String(cell))).map((cell) => ({ cells: [cell], clears: clearedBy(cell) }));
}

/** A trigger clears the cells of the effects with its label. */
function byLabel({ triggers, effects }: Loose, places: Places): Triggers {
  checkLimit(listIn(triggers).length, MAX_TRIGGERS, 'fog triggers');
  const cleared = objectsIn(effects).map(({ label, cells }) => ({ label, cells: places.cells(cells) }));
  return objectsIn(triggers).flatMap(({ label, cells }) => {
    const clears = cleared.flatMap((effect) => (effect.label === label ? effect.cells : []));
    checkLimit(clears.length, MAX_SIZE ** 2, 'cells that one trigger clears');
    return clears.length > 0 && listIn(cells).length > 0 ? { cells: places.cells(cells), clears } : [];
  });
}

export function fogTriggersOf(puzzle: Loose): Pick<SudokuClues, 'fogTriggers'> {
  const places = new Places(puzzle);
  const element = elementsOf(puzzle).find(({ type }) => type === FOG_TRIGGERS);
  return { fogTriggers: element && [...byPattern(element, places), ...byLabel(element, places)] };
}
