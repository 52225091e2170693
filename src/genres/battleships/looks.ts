import type { Token } from '../../codecs/alphabet.js';
import { range, type Board } from '../../model/board.js';
import { DIRECTIONS, type Point, type Region } from '../../model/coord.js';
import type { Drawing, Look } from '../../model/look.js';
import { shelved, tickAt } from '../shared/shelf.js';
import { shipLengths } from './codecs.js';

const BEAM = 0.76;
/** The size of a cell in the picture of the fleet. */
const SMALL = 0.46;

/** A piece by itself is round. `hull` joins it to the next. */
export const PIECE: readonly Point[] = range(40).map((step) => [
  (BEAM / 2) * Math.cos((step * Math.PI) / 20),
  (BEAM / 2) * Math.sin((step * Math.PI) / 20),
]);

/** The ends, in the order of the directions in which they point. */
export const ENDS = 'nesw';

function wave([x, y]: Point): Look {
  const points = range(17).map((step): Point => [x - 0.32 + step * 0.04, y + 0.05 * Math.sin((step * Math.PI) / 4)]);
  return { type: 'line', points, colour: 'ink', width: 0.05 };
}

/** What a given has besides the mark in its cell. */
export function givenLooks(token: Token, [x, y]: Point): Look[] {
  if (token === 'x') return [wave([x, y - 0.22]), wave([x, y + 0.22])];
  if (token === '?') return [{ type: 'label', text: '?', at: [x, y], size: 0.5, colour: 'paper', plane: 'top' }];
  if (token === 'o') return [];
  const [down, right] = DIRECTIONS[ENDS.indexOf(token)] ?? [0, 0];
  // On top, or the hull would cover its shape.
  const at: Point = [x - (right * BEAM) / 4, y - (down * BEAM) / 4];
  return [
    {
      type: 'dot',
      at,
      width: right ? BEAM / 2 : BEAM,
      height: down ? BEAM / 2 : BEAM,
      radius: 0,
      fill: 'ink',
      plane: 'top',
    },
  ];
}

/** Joins the pieces that lie side by side in a row or a column. */
export function hull(board: Board, line: Region): Drawing {
  const joint = (cells: Region): Look => {
    const points = cells.map((cell) => board.centre(cell));
    return { type: 'line', points, colour: 'entry', width: BEAM, squareEnds: true };
  };
  const pairs = line.slice(1).map((cell, place) => [line[place], cell]);
  return {
    region: line,
    liveLooks: (values) => pairs.filter(([a, b]) => values[a] === 1 && values[b] === 1).map(joint),
  };
}

function smallShip(length: number, [left, top]: Point, isFound: boolean): Look[] {
  const width = length * SMALL;
  const at: Point = [left + width / 2, top + SMALL / 2];
  const body: Look = {
    type: 'dot',
    at,
    width,
    height: SMALL,
    fill: isFound ? 'paper' : 'ink',
    outline: 'ink',
    dim: isFound,
  };
  const label: Look = { type: 'label', text: String(length), at, size: 0.34, bold: true, colour: 'paper' };
  return [body, isFound ? tickAt(at) : label];
}

/** The fleet below the board, the longest first, with a tick for each of the lengths that are `found`. */
export function fleetLooks(board: Board, fleet: readonly number[], found: readonly number[]): Look[] {
  const lengths = shipLengths(fleet);
  const sizes = lengths.map((length): Point => [length * SMALL, SMALL]);
  const corners = shelved(board, sizes);
  return lengths.flatMap((length, index) => {
    const copy = index - lengths.indexOf(length);
    return smallShip(length, corners[index], copy < found.filter((other) => other === length).length);
  });
}
