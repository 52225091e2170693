import { cellsOf, type Alphabet, type Token, type TokenGrid } from '../../codecs/alphabet.js';
import { roomLabels, roomRegions, type RoomGrid } from '../../codecs/rooms.js';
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
