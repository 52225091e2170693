import type { Alphabet, Token } from '../codecs/alphabet.js';
import type { Genre } from '../genres/genre.js';
import type { Cell } from '../codecs/cells.js';
import { range } from '../model/board.js';
import { cellName } from '../model/coord.js';
import { fieldsOf, withClues, type Draft } from './draft.js';

export type { Cell };

export type Size = readonly [rows: number, cols: number];

const SIDES = ['top', 'bottom', 'left', 'right'] as const;

export type Side = (typeof SIDES)[number];

/** A place for one clue, in the grid or beside it. */
export interface Slot {
  alphabet: Alphabet;
  token: Token;
  put(token: Token): Draft;
}

export const isSameCell = (a: Cell, b: Cell): boolean => a[0] === b[0] && a[1] === b[1];

export const hasCell = (cells: readonly Cell[] = [], cell: Cell): boolean =>
  cells.some((other) => isSameCell(other, cell));

export const isInside = ([rows, cols]: Size, [row, col]: Cell): boolean =>
  row >= 0 && col >= 0 && row < rows && col < cols;

export function sizeOf(draft: Draft): Size {
  if (draft.editing.sizeOf) return draft.editing.sizeOf(draft);
  const grid = draft.clues.grid ?? draft.clues.rooms ?? [[]];
  return [grid.length, grid[0].length];
}

export function alphabetOf(genre: Genre, field: string): Alphabet | undefined {
  const shape = fieldsOf(genre.data)[field]?.shape;
  return shape && 'alphabet' in shape ? shape.alphabet : undefined;
}

export const sidesOf = (genre: Genre): Side[] => SIDES.filter((side) => alphabetOf(genre, side));

export function cellsAlong([rows, cols]: Size, side: Side): Cell[] {
  if (side === 'top' || side === 'bottom') return range(cols).map((col) => [side === 'top' ? -1 : rows, col]);
  return range(rows).map((row) => [row, side === 'left' ? -1 : cols]);
}

export function placeName([rows, cols]: Size, [row, col]: Cell): string {
  const beyond = (index: number, length: number): boolean => index < 0 || index >= length;
  if (beyond(row, rows) === beyond(col, cols)) return cellName(row, col);
  if (beyond(row, rows)) return `${row < 0 ? 'above' : 'below'} column ${col + 1}`;
  return `${col < 0 ? 'left' : 'right'} of row ${row + 1}`;
}

export function withCell<Item>(grid: readonly Item[][], [row, col]: Cell, item: Item): Item[][] {
  return grid.with(row, grid[row].with(col, item));
}

export function slotAt(draft: Draft, cell: Cell): Slot | undefined {
  const size = sizeOf(draft);
  const { genre, clues } = draft;
  const { grid } = clues;
  const alphabet = alphabetOf(genre, 'grid');
  if (grid && alphabet && isInside(size, cell)) {
    const token = grid[cell[0]][cell[1]];
    const put = (next: Token): Draft =>
      next === token ? draft : withClues(draft, { grid: withCell(grid, cell, next) });
    return { alphabet, token, put };
  }
  for (const side of sidesOf(genre)) {
    const line = clues[side] as Token[];
    const index = cellsAlong(size, side).findIndex((other) => isSameCell(other, cell));
    if (index < 0 || index >= line.length) continue;
    const token = line[index];
    const put = (next: Token): Draft => (next === token ? draft : withClues(draft, { [side]: line.with(index, next) }));
    return { alphabet: alphabetOf(genre, side) as Alphabet, token, put };
  }
  return undefined;
}

/** Every clue in the grid and beside it. */
export function writtenClues(draft: Draft): { cell: Cell; token: Token }[] {
  const { genre, clues } = draft;
  const inside = (clues.grid ?? []).flatMap((line, row) =>
    line.map((token, col) => ({ cell: [row, col] as Cell, token })),
  );
  const outside = sidesOf(genre).flatMap((side) =>
    cellsAlong(sizeOf(draft), side).map((cell, index) => ({ cell, token: (clues[side] as Token[])[index] })),
  );
  return [...inside, ...outside].filter(({ token }) => token);
}

/** The lowest and the highest number that a clue can hold, beyond what its alphabet says. */
export function numberRange(draft: Draft): readonly [number, number] {
  const { editing } = draft;
  if (editing.numberRange) return editing.numberRange(draft);
  const [rows, cols] = sizeOf(draft);
  const { countsToSide, suffixes, remnant } = editing;
  if (countsToSide || sidesOf(draft.genre).length > 0) return [0, Math.max(rows, cols)];
  return [0, suffixes || remnant === false ? Infinity : Math.max(9, rows * cols)];
}
