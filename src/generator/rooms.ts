import { cellsOf, toGrid, type TokenGrid } from '../codecs/alphabet.js';
import { NO_ROOM, numberRooms, roomRegions, type RoomGrid } from '../codecs/rooms.js';
import type { Board } from '../model/board.js';
import type { Position, Region } from '../model/coord.js';
import { gridOf } from './grids.js';
import type { Random } from './random.js';

export interface NumberedRooms {
  grid: TokenGrid;
  rooms: RoomGrid;
}

export function toRooms(board: Board, roomAt: readonly number[]): RoomGrid {
  return numberRooms(toGrid(roomAt, board.cols));
}

/** Covers the board with rooms, each grown to `nextSize()` cells where there is space and `admits` agrees. */
export function growRooms(
  board: Board,
  random: Random,
  nextSize: () => number,
  admits: (room: Region, cell: Position) => boolean = () => true,
): RoomGrid {
  const roomAt = board.all('cells').map(() => NO_ROOM);
  const freeBeside = (cell: Position): Position[] => board.neighbours(cell).filter((next) => roomAt[next] === NO_ROOM);
  // Going in reading order, and taking hemmed-in cells first, leaves few lone cells behind.
  for (const seed of board.all('cells')) {
    if (roomAt[seed] !== NO_ROOM) continue;
    const room: Position[] = [];
    for (let size = nextSize(), cell: Position | undefined = seed; cell !== undefined && room.length < size;) {
      roomAt[cell] = seed;
      room.push(cell);
      const frontier = random.shuffled(room.flatMap(freeBeside)).filter((next) => admits(room, next));
      cell = frontier.find((next) => freeBeside(next).length === 0) ?? frontier[0];
    }
  }
  return toRooms(board, roomAt);
}

/** Covers the board with rectangles in reading order. */
export function rectangularRooms(board: Board, random: Random, sides: readonly number[]): RoomGrid {
  const roomAt = board.all('cells').map(() => NO_ROOM);
  for (const seed of board.all('cells')) {
    if (roomAt[seed] !== NO_ROOM) continue;
    const { row, col } = board.coord(seed);
    let space = 1;
    while (col + space < board.cols && roomAt[seed + space] === NO_ROOM) space++;
    // A side takes the last cell too, rather than leave a sliver.
    const fit = (side: number, room: number): number => (side + 1 >= room ? room : side);
    const width = fit(random.pick(sides), space);
    const height = fit(Math.max(random.pick(sides), width === 1 ? 2 : 1), board.rows - row);
    for (const cell of board.block(row, col, height, width)) roomAt[cell] = seed;
  }
  return toRooms(board, roomAt);
}

export function isInOnePiece(board: Board, cells: Region): boolean {
  const reached = new Set(cells.slice(0, 1));
  const members = new Set(cells);
  for (const cell of reached) for (const next of board.neighbours(cell)) if (members.has(next)) reached.add(next);
  return reached.size === members.size;
}

/** Hands a cell to a random room beside it that `admits` it. Undefined if there is none, or its own would fall apart. */
export function moveToNeighbour(
  board: Board,
  random: Random,
  rooms: RoomGrid,
  cell: Position,
  admits: (room: Region) => boolean = () => true,
): RoomGrid | undefined {
  const roomAt = cellsOf(rooms);
  const membersOf = (room: number): Position[] => board.all('cells').filter((other) => roomAt[other] === room);
  const rest = membersOf(roomAt[cell]).filter((other) => other !== cell);
  const beside = random.shuffled(board.neighbours(cell).map((next) => roomAt[next]));
  const target = beside.find((room) => room !== roomAt[cell] && admits(membersOf(room)));
  if (target === undefined || rest.length === 0 || !isInOnePiece(board, rest)) return undefined;
  return toRooms(board, roomAt.with(cell, target));
}

/** Gives each room a number, in its first cell. */
export function numberedBy(board: Board, rooms: RoomGrid, numberOf: (room: Region) => number): NumberedRooms {
  const numbers = new Map(roomRegions(rooms).map((room) => [room[0], numberOf(room)]));
  return { grid: gridOf(board, (cell) => String(numbers.get(cell) ?? '')), rooms };
}
