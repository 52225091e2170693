import { Board } from '../model/board.js';
import type { Position } from '../model/coord.js';
import { DisjointSets } from '../model/disjoint-sets.js';
import { cellsOf, toGrid } from './alphabet.js';
import { borderTest, type Border } from './borders.js';
import { cellAt, type Cell } from './cells.js';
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

/** The borders that a link draws. */
export function readLinkBorders(reader: LinkReader): Border[] {
  const { rows, cols } = reader;
  return borderLists(new Board(rows, cols)).flatMap((pairs) => {
    const drawn = borders.read(reader, pairs.length);
    return pairs.filter((_, index) => drawn[index]).map((pair) => pair.map((cell) => cellAt(cell, cols)));
  });
}

export function writeLinkBorders(rows: number, cols: number, isBorder: (a: Position, b: Position) => boolean): string {
  return borderLists(new Board(rows, cols))
    .map((pairs) => borders.write(pairs.map(([a, b]) => (isBorder(a, b) ? '|' : ''))))
    .join('');
}

/** The areas that borders enclose. */
function roomsWithin(rows: number, cols: number, drawn: readonly Border[]): RoomGrid {
  const board = new Board(rows, cols);
  const isBorder = borderTest(cols, drawn);
  const rooms = new DisjointSets(board.size);
  for (const [a, b] of borderLists(board).flat()) if (!isBorder(a, b)) rooms.join(a, b);
  const labels = board.all('cells').map((cell) => rooms.find(cell));
  return numberRooms(toGrid(labels, cols));
}

/** The rooms of a link, and the borders that it draws inside them. */
export function readBorderedRooms(reader: LinkReader): { rooms: RoomGrid; strayBorders: Border[] } {
  const drawn = readLinkBorders(reader);
  const rooms = roomsWithin(reader.rows, reader.cols, drawn);
  const roomOf = ([row, col]: Cell): number => rooms[row][col];
  return { rooms, strayBorders: drawn.filter(([one, other]) => roomOf(one) === roomOf(other)) };
}

/** For a genre in which a border inside a room changes no rule. */
export const readLinkRooms = (reader: LinkReader): RoomGrid => readBorderedRooms(reader).rooms;

/** Rooms as one character for each cell. */
export function readLabelledRooms(reader: LinkReader): RoomGrid {
  return connectedRooms(numberRooms(toGrid([...reader.take(reader.rows * reader.cols)], reader.cols)));
}

/** Undefined if borders cannot tell the rooms: when a room is in pieces, or a cell is in none. */
export function writeLinkRooms(rooms: RoomGrid, strays: readonly Border[] = []): string | undefined {
  const roomAt = cellsOf(rooms);
  const areWhole = new Set(cellsOf(connectedRooms(rooms))).size === new Set(roomAt).size;
  if (roomAt.includes(NO_ROOM) || !areWhole) return undefined;
  const isStray = borderTest(rooms[0].length, strays);
  return writeLinkBorders(rooms.length, rooms[0].length, (a, b) => roomAt[a] !== roomAt[b] || isStray(a, b));
}
