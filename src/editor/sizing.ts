import type { Token } from '../codecs/alphabet.js';
import { borderList, type Border } from '../codecs/borders.js';
import { NO_ROOM } from '../codecs/rooms.js';
import { range } from '../model/board.js';
import { MAX_SIDE } from '../model/limits.js';
import { clamp } from '../scene/extent.js';
import { dataOf, fieldsOf, withClues, type Clues, type Draft, type Kind } from './draft.js';
import type { Editing } from './editing.js';
import { cellsAlong, isInside, numberRange, sidesOf, sizeOf, type Cell, type Size } from './slots.js';
import { parted, withRooms } from './tools/rooms.js';

export function filled<Item>(
  [rows, cols]: Size,
  old: readonly Item[][] | undefined,
  blank: (cell: Cell) => Item,
): Item[][] {
  return range(rows).map((row) => range(cols).map((col) => old?.[row]?.[col] ?? blank([row, col])));
}

/** The nearest size that the genre has. A square follows its rows. */
function fittedSize(editing: Editing, [rows, cols]: Size): Size {
  const { sides: [least, most] = [1, MAX_SIDE], isSquare, hasEvenSides } = editing;
  const fit = (side: number): number => {
    const whole = clamp(Math.round(side) || least, least, most);
    return hasEvenSides ? whole + (whole % 2) : whole;
  };
  return [fit(rows), fit(isSquare ? rows : cols)];
}

/** Keeps what fits, from the top left. */
export function resized(draft: Draft, wanted: Size): Draft {
  const { genre, editing, clues } = draft;
  const size = fittedSize(editing, wanted);
  if (editing.resized) return editing.resized(draft, size);

  const fields = fieldsOf(genre.data);
  const grid = fields.grid && filled(size, clues.grid, () => '');
  const newRoom = editing.hasLooseCells ? NO_ROOM : MAX_SIDE ** 2;
  const rooms = fields.rooms && filled(size, clues.rooms, () => newRoom);
  const [, highest] = numberRange(withClues(draft, { grid, rooms }));
  const kept = (token: Token = ''): Token => (Number(token) > highest ? '' : token);
  const changes: Clues = { grid: grid?.map((line) => line.map((token) => kept(token))) };
  for (const [name, field] of Object.entries(fields)) {
    if (field !== borderList) continue;
    changes[name] = (clues[name] as Border[] | undefined)?.filter(([, last]) => isInside(size, last));
  }
  for (const side of sidesOf(genre)) {
    changes[side] = cellsAlong(size, side).map((_, index) => kept((clues[side] as Token[] | undefined)?.[index]));
  }
  const next = withClues(draft, changes);
  return rooms ? withRooms(next, parted(rooms)) : next;
}

export function blankLike({ genre, editing }: Kind, size: Size = editing.size ?? [10, 10]): Draft {
  const optional = Object.entries(fieldsOf(genre.data)).filter(([, { shape }]) => shape.kind === 'optional');
  const clues = Object.fromEntries(optional.map(([name, field]) => [name, field.read(undefined, name)]));
  return resized({ genre, editing, clues, meta: {} }, size);
}

/** Whether it is as `blankLike` made it, but for its metadata. */
export function isBlank(draft: Draft): boolean {
  if (draft.editing.isImportOnly) return false;
  return JSON.stringify(dataOf(draft)) === JSON.stringify(dataOf(blankLike(draft, sizeOf(draft))));
}
