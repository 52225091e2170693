import { cellsOf } from '../../codecs/alphabet.js';
import { roomRegions, type RoomGrid } from '../../codecs/rooms.js';
import { cellAt, type Cell } from '../../codecs/cells.js';
import type { SudokuClues } from './data.js';
import { sudoku } from './index.js';
import type { Clue } from './variants/variant.js';
import type { Board } from '../../model/board.js';
import { KING_STEPS, type Position, type Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import type { Task } from '../../solver/work.js';
import { cellsInDoubt, totalOf } from '../../generator/grids.js';
import type { Draft, Order } from '../../generator/recipe.js';
import { growRooms, isInOnePiece, moveToNeighbour, toRooms } from '../../generator/rooms.js';
import { findRival } from '../../generator/searches.js';
import { TOO_HARD } from '../../solver/search.js';

/** The share of the cells that thermometers cover. */
const THERMO_COVER = 0.5;
const SWAPS_PER_CELL = 30;
const MENDS = 30;
/** In conflicts. Cages that take more to prove unique would keep some givens. */
const CAGE_EFFORT = 16;
/** The sizes that cages are drawn from: on a small grid, and on the others. */
const SMALL_CAGES = [2, 2, 3];
const CAGE_MIXES = [
  [2, 2, 2, 3, 3],
  [2, 2, 3, 3, 4],
  [2, 2, 2, 3, 3, 4, 5],
];

function cellsIn(board: Board, region: Region): Cell[] {
  return region.map((cell) => cellAt(cell, board.cols));
}

/** Lets neighbouring rooms trade cells, so that each keeps its size and stays in one piece. */
export function jumbled(
  rooms: RoomGrid,
  { board, random }: Order,
  mayTrade: (a: Position, b: Position) => boolean,
): RoomGrid {
  const roomAt = cellsOf(rooms);
  const members = roomRegions(rooms);
  for (let left = SWAPS_PER_CELL * roomAt.length; left > 0; left--) {
    const cell = random.below(roomAt.length);
    const [own, other] = [roomAt[cell], roomAt[random.pick(board.neighbours(cell))]];
    if (own === other) continue;
    const partners = members[other].filter(
      (partner) => mayTrade(cell, partner) && board.neighbours(partner).some((next) => roomAt[next] === own),
    );
    if (partners.length === 0) continue;
    const partner = random.pick(partners);
    const traded = [
      members[own].map((at) => (at === cell ? partner : at)),
      members[other].map((at) => (at === partner ? cell : at)),
    ];
    if (!traded.every((cells) => isInOnePiece(board, cells))) continue;
    // Favouring trades that shorten the borders keeps regions from turning into tentacles.
    const contacts = (at: Position, room: number): number =>
      board.neighbours(at).filter((next) => roomAt[next] === room).length;
    const gain = contacts(cell, other) + contacts(partner, own) - contacts(cell, own) - contacts(partner, other);
    if (!random.chance(1.8 ** gain)) continue;
    [members[own], members[other], roomAt[cell], roomAt[partner]] = [traded[0], traded[1], other, own];
  }
  return toRooms(board, roomAt);
}

/** Cages over the whole grid, reshaped until they need no givens where that can be had. */
export function* cages({ layout, answer }: Draft<SudokuClues>, { board, random }: Order): Task<Clue[]> {
  const lacks = (room: Region, cell: Position): boolean => room.every((other) => answer[other] !== answer[cell]);
  const sizes = board.rows < 6 ? SMALL_CAGES : random.pick(CAGE_MIXES);
  const grow = (): RoomGrid => growRooms(board, random, () => random.pick(sizes), lacks);
  let rooms = grow();
  const cluesOf = (): Clue[] =>
    roomRegions(rooms).map((region) => ({
      type: 'cage',
      cells: cellsIn(board, region),
      value: totalOf(answer, region),
    }));
  for (let mends = MENDS; mends > 0; mends--) {
    const rival = yield* findRival(sudoku.design({ ...layout, constraints: cluesOf() }), answer, CAGE_EFFORT);
    if (!rival) break;
    const roomAt = cellsOf(rooms);
    const isSpare = (cell: Position): boolean => roomAt.filter((room) => room === roomAt[cell]).length > 2;
    const doubtful = rival === TOO_HARD ? [] : random.shuffled(cellsInDoubt(board, answer, rival));
    const moves = doubtful
      .filter(isSpare)
      .map((cell) => moveToNeighbour(board, random, rooms, cell, (room) => room.length < 5 && lacks(room, cell)));
    rooms = moves.find(Boolean) ?? grow();
  }
  return cluesOf();
}

/** Whether a line would turn by more than a right angle. */
function turnsBack(board: Board, line: Region, next: Position): boolean {
  if (line.length < 2) return false;
  const [before, tip, after] = cellsIn(board, [...line.slice(-2), next]);
  return (tip[0] - before[0]) * (after[0] - tip[0]) + (tip[1] - before[1]) * (after[1] - tip[1]) < 0;
}

/** Thermometers that neither share cells nor cross. */
export function thermometers(answer: Values, { board, random }: Order): Clue[] {
  const taken = new Set<Position>();
  const crossings = new Set<number>();
  const shortest = Math.min(4, Math.floor(board.rows / 2));
  // The two diagonals of a 2×2 block have the same sum of positions and the same top row.
  const crossingOf = (a: Position, b: Position): number =>
    (a + b) * board.rows + Math.floor(Math.min(a, b) / board.cols);
  const clues: Clue[] = [];
  for (const bulb of random.shuffled(board.all('cells')).sort((a, b) => answer[a] - answer[b])) {
    if (taken.has(bulb) || taken.size >= THERMO_COVER * board.rows * board.cols) continue;
    const line = [bulb];
    const steps: number[] = [];
    for (let tip = bulb; line.length < 6; tip = line[line.length - 1]) {
      const isOpen = (next: Position): boolean =>
        answer[next] > answer[tip] &&
        !turnsBack(board, line, next) &&
        !taken.has(next) &&
        ![...steps, ...crossings].includes(crossingOf(tip, next));
      // Small rises leave room for a long thermometer, and straight steps look tidier.
      const cost = (next: Position): number => answer[next] + (board.neighbours(tip).includes(next) ? 0 : 1.5);
      const [next] = random
        .shuffled(board.neighbours(tip, KING_STEPS).filter(isOpen))
        .sort((a, b) => cost(a) - cost(b));
      if (next === undefined) break;
      steps.push(crossingOf(tip, next));
      line.push(next);
    }
    if (line.length < shortest) continue;
    for (const cell of line) taken.add(cell);
    for (const step of steps) crossings.add(step);
    clues.push({ type: 'thermometer', cells: cellsIn(board, line) });
  }
  return clues;
}

/** Every dot, and the rules that say so. Between 1 and 2 either colour is right. */
export function kropkiDots(answer: Values, { board, random }: Order): Clue[] {
  const dots = board.innerEdges().flatMap((edge): Clue[] => {
    const cells = board.cellsBeside(edge);
    const [low, high] = cells.map((cell) => answer[cell]).sort((a, b) => a - b);
    const types = [...(high === low + 1 ? ['difference'] : []), ...(high === 2 * low ? ['ratio'] : [])];
    return types.length > 0 ? [{ type: random.pick(types), cells: cellsIn(board, cells) }] : [];
  });
  return [...dots, { type: 'nonconsecutive' }, { type: 'negative-ratio' }];
}
