import { cellsOf, toGrid, type Alphabet, type Token, type TokenGrid } from '../../codecs/alphabet.js';
import type { Border } from '../../codecs/borders.js';
import { cellAt, nameOfCell } from '../../codecs/cells.js';
import type { Link, LinkCodec, LinkReader } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { readBorderedRooms, readLinkRooms, writeLinkRooms } from '../../codecs/room-packing.js';
import { NO_ROOM, connectedRooms, roomLabels, roomRegions, type RoomGrid } from '../../codecs/rooms.js';
import { gridLines, type TextCodec } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import { cellName, type Region } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import { t, type Text } from '../../model/phrase.js';

export interface RoomsWithClues {
  grid: TokenGrid;
  rooms: RoomGrid;
}

export function roomName(board: Board, [first]: Region): Text {
  return t`the room at ${board.name(first)}`;
}

export function checkRooms(grid: TokenGrid, rooms: RoomGrid): void {
  if (rooms.length !== grid.length || rooms[0].length !== grid[0].length) {
    throw invalid('The rooms and the grid differ in size.');
  }
  grid.forEach((line, row) => {
    const col = line.findIndex((token, col) => token && rooms[row][col] === NO_ROOM);
    if (col >= 0) throw invalid(`The clue at ${cellName(row, col)} is in no room.`);
  });
}

/** The clues, then the rooms. */
export function roomsText(alphabet: Alphabet): TextCodec<RoomsWithClues> {
  return {
    read: (reader) => ({ grid: reader.grid(alphabet), rooms: reader.rooms() }),
    write: ({ grid, rooms }) => gridLines(grid, roomLabels(rooms)),
  };
}

/** Each room's clue, from whichever of its cells holds it. */
export function roomClues({ grid, rooms }: RoomsWithClues): Token[] {
  checkRooms(grid, rooms);
  const tokens = cellsOf(grid);
  return roomRegions(rooms).map((room) => {
    const [first, second] = room.filter((cell) => tokens[cell]);
    if (second === undefined) return tokens[first] ?? '';
    const name = nameOfCell(cellAt(second, grid[0].length));
    throw invalid(`The clue at ${name} is the second in its room.`);
  });
}

/** Puts each room's clue in its first cell, where a link has it. */
function placeClues(rooms: RoomGrid, clues: Token[]): RoomsWithClues {
  const tokens = cellsOf(rooms).map(() => '');
  roomRegions(rooms).forEach(([first], room) => (tokens[first] = clues[room]));
  return { grid: toGrid(tokens, rooms[0].length), rooms };
}

/** Like `roomsText`, where a room has one clue, in any of its cells. */
export function numberedRoomsText(alphabet: Alphabet): TextCodec<RoomsWithClues> {
  return {
    ...roomsText(alphabet),
    read(reader) {
      const clues = { grid: reader.grid(alphabet), rooms: connectedRooms(reader.rooms()) };
      return placeClues(clues.rooms, roomClues(clues));
    },
  };
}

/** A link with the borders of the rooms, and then `rest`. Undefined if borders cannot tell the rooms. */
export function linkOfRooms(
  { rooms, strayBorders }: { rooms: RoomGrid; strayBorders?: Border[] },
  rest = '',
): Link | undefined {
  const borders = writeLinkRooms(rooms, strayBorders);
  return borders === undefined ? undefined : { rows: rooms.length, cols: rooms[0].length, body: borders + rest };
}

/** The numbers that follow a link's borders. */
function readRoomNumbers(reader: LinkReader, rooms: RoomGrid): RoomsWithClues {
  return placeClues(rooms, numbers.read(reader, roomRegions(rooms).length));
}

/** The borders, then a number for each room. */
export const numberedRoomsLink = {
  read: (reader): RoomsWithClues => readRoomNumbers(reader, readLinkRooms(reader)),
  write(clues: RoomsWithClues & { strayBorders?: Border[] }): Link | undefined {
    const counts = numbers.write(roomClues(clues));
    return counts === undefined ? undefined : linkOfRooms(clues, counts);
  },
} satisfies LinkCodec<RoomsWithClues>;

/** The same, for a genre in which a border inside a room counts. */
export const borderedRoomsLink = {
  ...numberedRoomsLink,
  read(reader: LinkReader): RoomsWithClues & { strayBorders: Border[] } {
    const { rooms, strayBorders } = readBorderedRooms(reader);
    return { ...readRoomNumbers(reader, rooms), strayBorders };
  },
};
