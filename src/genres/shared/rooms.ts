import { cellsOf, toGrid, type Alphabet, type Token, type TokenGrid } from '../../codecs/alphabet.js';
import type { Border } from '../../codecs/borders.js';
import type { Link, LinkCodec, LinkReader } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { readLinkRooms, writeLinkRooms } from '../../codecs/room-packing.js';
import { connectedRooms, roomLabels, roomRegions, type RoomGrid } from '../../codecs/rooms.js';
import { gridLines, type TextCodec } from '../../codecs/text.js';
import { cellName } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import { checkRooms } from './houses.js';

export interface RoomsWithClues {
  grid: TokenGrid;
  rooms: RoomGrid;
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
    const name = cellName(Math.floor(second / grid[0].length), second % grid[0].length);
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

/** The numbers that follow a link's borders. */
export function readRoomNumbers(reader: LinkReader, rooms: RoomGrid): RoomsWithClues {
  return placeClues(rooms, numbers.read(reader, roomRegions(rooms).length));
}

/** The borders, then a number for each room. */
export const numberedRoomsLink = {
  read: (reader): RoomsWithClues => readRoomNumbers(reader, readLinkRooms(reader)),
  write(clues: RoomsWithClues & { strayBorders?: Border[] }): Link | undefined {
    const { rooms } = clues;
    const [borders, counts] = [writeLinkRooms(rooms, clues.strayBorders), numbers.write(roomClues(clues))];
    if (borders === undefined || counts === undefined) return undefined;
    return { rows: rooms.length, cols: rooms[0].length, body: borders + counts };
  },
} satisfies LinkCodec<RoomsWithClues>;
