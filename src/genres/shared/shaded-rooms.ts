import { cellsOf, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { NO_ROOM, type RoomGrid } from '../../codecs/rooms.js';
import type { Board } from '../../model/board.js';
import type { Constraint, Statement } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import type { Drawing } from '../../model/look.js';
import { t } from '../../model/phrase.js';
import { boardFor, labelAt } from './clues.js';
import { quota } from './quota.js';
import { roomName } from './rooms.js';

export const SHADED_COUNTS: Alphabet = { pattern: /^(\d|[1-9]\d{1,3}|\?)$/, expected: 'a number or ?' };

/** A board on which only the cells of rooms can be shaded. */
export function boardOfRooms(rooms: RoomGrid): Board {
  const roomAt = cellsOf(rooms);
  return boardFor(rooms, (cell) => roomAt[cell] !== NO_ROOM);
}

export function shadedInRoom(board: Board, region: Region, amount: number, looks: Statement['looks']): Constraint {
  const statement = { role: 'room', region, looks, dims: true };
  return quota(roomName(board, region), amount, [t`shaded cell`, t`shaded cells`], statement);
}

/** The borders of the rooms, and the numbers that count their shaded cells. A `?` is only drawn. */
export function countedRooms(
  board: Board,
  regions: readonly Region[],
  clues: readonly Token[],
): { constraints: Constraint[]; drawings: Drawing[] } {
  const constraints: Constraint[] = [];
  const drawings: Drawing[] = [];
  regions.forEach((region, room) => {
    const clue = clues[room];
    const looks = [labelAt(board, region[0], clue)];
    drawings.push({ region, looks: [{ type: 'border' }] });
    if (clue === '?') drawings.push({ region, looks });
    else if (clue) constraints.push(shadedInRoom(board, region, Number(clue), looks));
  });
  return { constraints, drawings };
}

/** For each two rooms that share a border, the pairs of cells along it. A pair starts with the room that comes first. */
export function roomContacts(board: Board, roomAt: readonly number[]): Region[][] {
  const borders = new Map<string, Region[]>();
  for (const edge of board.innerEdges()) {
    const contact = board.cellsBeside(edge).sort((a, b) => roomAt[a] - roomAt[b]);
    const [first, second] = contact.map((cell) => roomAt[cell]);
    const key = `${first} ${second}`;
    if (first !== NO_ROOM && first !== second) borders.set(key, [...(borders.get(key) ?? []), contact]);
  }
  return [...borders.values()];
}
