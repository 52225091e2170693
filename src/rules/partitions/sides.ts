// A partition has a 1 on each inner edge that is a border, and a 0 on each that joins two cells.
import type { Board } from '../../model/board.js';
import { DIRECTIONS, type Position, type Region } from '../../model/coord.js';

export type Side = readonly [edge: Position, beyond: Position];

const known = new WeakMap<Board, Side[][]>();

/** For each cell, its inner edges with the cells beyond them. */
export function sidesOf(board: Board): readonly Side[][] {
  const sides =
    known.get(board) ??
    board.all('cells').map((cell) =>
      board.edgesAround(cell).flatMap((edge, way): Side[] => {
        const beyond = board.step(cell, DIRECTIONS[way]);
        return beyond === undefined ? [] : [[edge, beyond]];
      }),
    );
  known.set(board, sides);
  return sides;
}

export function edgesOf(board: Board, cells: Region): Position[] {
  const sides = sidesOf(board);
  const edges = new Set<Position>();
  for (const cell of cells) for (const [edge] of sides[cell]) edges.add(edge);
  return [...edges];
}

/** The cells that can be walked to from `seed`. */
export function roomAround(
  board: Board,
  seed: Region,
  passes: (edge: Position, beyond: Position) => boolean,
): Position[] {
  const sides = sidesOf(board);
  const room = new Set(seed);
  for (const cell of room) for (const [edge, beyond] of sides[cell]) if (passes(edge, beyond)) room.add(beyond);
  return [...room];
}

export function roomsOf(board: Board, passes: (edge: Position) => boolean): Position[][] {
  const sides = sidesOf(board);
  const isMet = new Uint8Array(sides.length);
  const rooms: Position[][] = [];
  for (let first = 0; first < sides.length; first++) {
    if (isMet[first]) continue;
    const room = [first];
    isMet[first] = 1;
    for (const cell of room) {
      for (const [edge, beyond] of sides[cell]) {
        if (isMet[beyond] || !passes(edge)) continue;
        isMet[beyond] = 1;
        room.push(beyond);
      }
    }
    rooms.push(room);
  }
  return rooms;
}
