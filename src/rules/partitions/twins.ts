// Twins are two areas of the same shape, one of each colour, that share a side.
import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import { piecesOf } from '../regions/pieces.js';
import { laidAt, shapeOn, turnsOf } from '../shapes/shape.js';
import { sidesOf } from './sides.js';

export interface TwoColours {
  board: Board;
  isGrey: readonly boolean[];
  /** The size that a cell's area must have, or 0. */
  sizes: readonly number[];
}

/** Whether a room is a pair of twins of the size that its numbers ask for. */
export function isTwinBlock({ board, isGrey, sizes }: TwoColours, room: Region): boolean {
  const [white, grey] = [false, true].map((colour) => room.filter((cell) => isGrey[cell] === colour));
  if (white.length !== grey.length || room.some((cell) => sizes[cell] && sizes[cell] !== white.length)) return false;
  const greyShape = String(shapeOn(board, grey));
  return piecesOf(board, white).length === 1 && turnsOf(shapeOn(board, white)).some((way) => String(way) === greyShape);
}

/** The copies of an area that share a side with it, on cells that are `isFree`. */
export function copiesBeside(board: Board, area: Region, isFree: (cell: Position) => boolean): Region[] {
  const sides = sidesOf(board);
  const contacts = new Set(area.flatMap((cell) => sides[cell].map(([, beyond]) => beyond)).filter(isFree));
  if (contacts.size === 0) return [];
  return turnsOf(shapeOn(board, area)).flatMap((shape) => {
    const firsts = new Set<Position>();
    for (const contact of contacts) {
      for (const [row, col] of shape) {
        const first = board.step(contact, [-row, shape[0][1] - col]);
        if (first !== undefined && isFree(first)) firsts.add(first);
      }
    }
    return [...firsts].map((first) => laidAt(board, shape, first, isFree)).filter((copy) => copy !== undefined);
  });
}

/** The areas of one colour that hold a cell and agree with their numbers, unless more than `most` must be tried. */
function areasOver({ board, isGrey, sizes }: TwoColours, seed: Position, most: number): Region[] | undefined {
  const sides = sidesOf(board);
  const areas: Region[] = [];
  const met = new Set([seed]);
  let tried = 0;

  function grow(area: Region, size: number, frontier: Region): boolean {
    return frontier.every((cell, index) => {
      const wanted = size || sizes[cell];
      if (wanted && (wanted <= area.length || (sizes[cell] || wanted) !== wanted)) return true;
      if (++tried > most) return false;
      const grown = [...area, cell];
      if (!wanted || wanted === grown.length) areas.push(grown);
      if (wanted === grown.length) return true;
      const added = sides[cell].flatMap(([, next]) => (isGrey[next] === isGrey[seed] && !met.has(next) ? next : []));
      for (const next of added) met.add(next);
      const isWhole = grow(grown, wanted, [...frontier.slice(index + 1), ...added]);
      for (const next of added) met.delete(next);
      return isWhole;
    });
  }

  return grow([], 0, [seed]) ? areas : undefined;
}

/** How many areas are tried for a cell without a number, and for one with. */
const MOST_AREAS = { blank: 200, numbered: 3000 };

/** For each cell, all the pairs of twins that could hold it, where they are few enough to list. */
export function twinBlocksByCell(terms: TwoColours): (Region[] | undefined)[] {
  const { board, isGrey, sizes } = terms;
  const known = new Map<string, Region[]>();
  function blocksWith(area: Region): Region[] {
    const key = area.toSorted().join();
    const isFree = (cell: Position): boolean =>
      isGrey[cell] !== isGrey[area[0]] && (!sizes[cell] || sizes[cell] === area.length);
    const blocks = known.get(key) ?? copiesBeside(board, area, isFree).map((copy) => area.concat(copy));
    known.set(key, blocks);
    return blocks;
  }
  return board
    .all('cells')
    .map((cell) => areasOver(terms, cell, sizes[cell] ? MOST_AREAS.numbered : MOST_AREAS.blank)?.flatMap(blocksWith));
}
