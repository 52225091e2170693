// Twins are two areas of the same shape, one of each colour, that share a side.
import type { Board } from '../../model/board.js';
import type { Offset, Position, Region } from '../../model/coord.js';
import { piecesOf } from '../regions/pieces.js';
import { sidesOf } from './sides.js';

export interface TwoColours {
  board: Board;
  isGrey: readonly boolean[];
  /** The size that a cell's area must have, or 0. */
  sizes: readonly number[];
}

/** The distinct ways to turn and flip some cells, as steps from the first in reading order, by a key for each. */
function turnsOf(board: Board, cells: Region): Map<string, Offset[]> {
  const turns = new Map<string, Offset[]>();
  let places = cells.map((cell): Offset => [Math.floor(cell / board.cols), cell % board.cols]);
  for (let turn = 0; turn < 8; turn++) {
    places = places.map(([row, col]): Offset => (turn % 2 ? [col, row] : [-row, col]));
    const [[top, left]] = places.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const steps = places.map(([row, col]): Offset => [row - top, col - left]);
    turns.set(steps.join(), steps);
  }
  return turns;
}

/** Whether a room is a pair of twins of the size that its numbers ask for. */
export function isTwinBlock({ board, isGrey, sizes }: TwoColours, room: Region): boolean {
  const [white, grey] = [false, true].map((colour) => room.filter((cell) => isGrey[cell] === colour));
  if (white.length !== grey.length || room.some((cell) => sizes[cell] && sizes[cell] !== white.length)) return false;
  const [shape] = turnsOf(board, grey).keys();
  return piecesOf(board, white).length === 1 && turnsOf(board, white).has(shape);
}

/** The copies of an area that share a side with it, on cells that are `isFree`. */
export function copiesBeside(board: Board, area: Region, isFree: (cell: Position) => boolean): Region[] {
  const sides = sidesOf(board);
  const contacts = new Set(area.flatMap((cell) => sides[cell].map(([, beyond]) => beyond)).filter(isFree));
  const copies: Region[] = [];
  for (const steps of contacts.size > 0 ? turnsOf(board, area).values() : []) {
    const firsts = new Set<Position>();
    for (const contact of contacts) {
      for (const [down, right] of steps) {
        const first = board.step(contact, [-down, -right]);
        if (first !== undefined && isFree(first)) firsts.add(first);
      }
    }
    for (const first of firsts) {
      const isClear = steps.every((step) => {
        const cell = board.step(first, step);
        return cell !== undefined && isFree(cell);
      });
      if (isClear) copies.push(steps.map(([down, right]) => first + down * board.cols + right));
    }
  }
  return copies;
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
const MOST_AREAS = [200, 3000];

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
  return board.all('cells').map((cell) => areasOver(terms, cell, MOST_AREAS[sizes[cell] ? 1 : 0])?.flatMap(blocksWith));
}
