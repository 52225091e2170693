import { Board } from '../model/board.js';
import { DisjointSets } from '../model/disjoint-sets.js';
import { cellsOf, toGrid } from './alphabet.js';
import type { LinkReader } from './link.js';
import { bundled } from './packings.js';
import { NO_ROOM, connectedRooms, numberRooms, type RoomGrid } from './rooms.js';

const borders = bundled(['', '|'], 5);

/** The pairs of cells that links list borders for: all that lie side by side, then all that lie one above the other. */
function borderLists(board: Board): number[][][] {
  return (['edgesV', 'edgesH'] as const).map((layer) =>
    board
      .all(layer)
      .map((edge) => board.cellsBeside(edge))
      .filter((cells) => cells.length === 2),
  );
}

export function readLinkRooms(reader: LinkReader): RoomGrid {
  const board = new Board(reader.rows, reader.cols);
  const rooms = new DisjointSets(board.size);
  for (const pairs of borderLists(board)) {
    borders
      .read(reader, pairs.length)
      .forEach((border, index) => border || rooms.join(pairs[index][0], pairs[index][1]));
  }
  const labels = board.all('cells').map((cell) => rooms.find(cell));
  return numberRooms(toGrid(labels, board.cols));
}

/** Undefined if borders cannot tell the rooms: when a room is in pieces, or a cell is in none. */
export function writeLinkRooms(rooms: RoomGrid): string | undefined {
  const roomAt = cellsOf(rooms);
  if (roomAt.includes(NO_ROOM) || new Set(cellsOf(connectedRooms(rooms))).size !== new Set(roomAt).size)
    return undefined;
  return borderLists(new Board(rooms.length, rooms[0].length))
    .map((pairs) => borders.write(pairs.map(([a, b]) => (roomAt[a] === roomAt[b] ? '' : '|'))))
    .join('');
}
