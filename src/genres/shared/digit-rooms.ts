import { cellsOf, toGrid, type TokenGrid } from '../../codecs/alphabet.js';
import type { LinkCodec } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { readLinkRooms } from '../../codecs/room-packing.js';
import { roomRegions, type RoomGrid } from '../../codecs/rooms.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { PuzzleError } from '../../model/errors.js';
import { MAX_DIGIT, givenDigits, house } from './houses.js';
import { checkRooms, linkOfRooms, roomName, type RoomsWithClues } from './rooms.js';

/** Rooms that each hold the digits up to their size, and the givens. The role of a room is `room`. */
export function digitRooms(grid: TokenGrid, rooms: RoomGrid): { board: Board; constraints: Constraint[] } {
  const board = new Board(grid.length, grid[0].length);
  checkRooms(grid, rooms);
  const houses = roomRegions(rooms).map((region) => {
    board.setFloor(region, 1, Math.min(region.length, MAX_DIGIT));
    return { ...house({ region, name: roomName(board, region) }, [{ type: 'border' }]), role: 'room' };
  });
  return { board, constraints: [...givenDigits(board, grid), ...houses] };
}

/** The borders, then a number for each cell. */
export function digitRoomsLink(title: string): LinkCodec<RoomsWithClues> {
  return {
    read(reader) {
      const rooms = readLinkRooms(reader);
      const grid = toGrid(numbers.read(reader, reader.rows * reader.cols), reader.cols);
      if (!/^0*[1-9a-v]/.test(reader.rest)) return { grid, rooms };
      throw new PuzzleError('unsupported', `${title} links with holes are not supported.`);
    },
    write: (clues) => linkOfRooms(clues, numbers.write(cellsOf(clues.grid))),
  };
}
