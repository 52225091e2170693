import { cellsOf, toGrid, type Alphabet, type Token } from '../codecs/alphabet.js';
import { record, roomGrid, tokenGrid, type ValueOf } from '../codecs/fields.js';
import { numbers } from '../codecs/packings.js';
import { readLinkRooms, writeLinkRooms } from '../codecs/room-packing.js';
import { NO_ROOM, roomLabels, roomRegions, type RoomGrid } from '../codecs/rooms.js';
import { gridLines } from '../codecs/text.js';
import { Board } from '../model/board.js';
import type { Constraint } from '../model/constraint.js';
import { cellName, type Region } from '../model/coord.js';
import { PuzzleError } from '../model/errors.js';
import type { Drawing } from '../model/look.js';
import { counted, t } from '../model/phrase.js';
import { count } from '../rules/count.js';
import type { Genre } from './genre.js';
import { labelAt, linesOf, type NamedRegion } from './shared/clues.js';
import { scatteredShading, shadingDesign } from './shared/shading.js';

const CLUES: Alphabet = { pattern: /^(\d|[1-9]\d{1,3}|\?)$/, expected: 'a number or ?' };

const data = record({ grid: tokenGrid(CLUES), rooms: roomGrid });
type Clues = ValueOf<typeof data>;

/** Each room's clue, from whichever of its cells holds it. */
function roomClues({ grid, rooms }: Clues): Token[] {
  if (grid.length !== rooms.length || grid[0].length !== rooms[0].length) {
    throw new PuzzleError('invalid', 'The grid and the rooms differ in size.');
  }
  const clues = roomRegions(rooms).map(() => '');
  grid.forEach((tokens, row) =>
    tokens.forEach((token, col) => {
      if (!token) return;
      const room = rooms[row][col];
      const problem = room === NO_ROOM ? 'is in no room' : clues[room] && 'is the second in its room';
      if (problem) throw new PuzzleError('invalid', `The clue at ${cellName(row, col)} ${problem}.`);
      clues[room] = token;
    }),
  );
  return clues;
}

/** Puts each room's clue in its first cell, where a link has it. */
function placeClues(rooms: RoomGrid, clues: Token[]): Clues {
  const tokens = cellsOf(rooms).map(() => '');
  roomRegions(rooms).forEach(([first], room) => (tokens[first] = clues[room]));
  return { grid: toGrid(tokens, rooms[0].length), rooms };
}

function numberedRoom(board: Board, region: Region, clue: Token): Constraint {
  const shaded = Number(clue);
  return count({
    region,
    looks: [labelAt(board, region[0], clue)],
    min: shaded,
    max: shaded,
    dims: true,
    wording() {
      const name = t`the room at ${board.name(region[0])}`;
      return {
        name,
        demand: t`${name} needs exactly ${counted(shaded, t`shaded cell`, t`shaded cells`)}.`,
        broken: ({ kind }) =>
          kind === 'too-many' ? t`${name} has too many shaded cells.` : t`${name} has too few shaded cells.`,
      };
    },
  });
}

/** Every shortest stretch that crosses two borders needs a shaded cell. */
function noLongViews(board: Board, roomAt: number[], { region: line }: NamedRegion): Constraint[] {
  const borders = [...line.keys()].filter((place) => place > 0 && roomAt[line[place]] !== roomAt[line[place - 1]]);
  return borders.slice(1).map((end, index) =>
    count({
      region: line.slice(borders[index] - 1, end + 1),
      min: 1,
      wording() {
        const name = t`the stretch from ${board.name(line[borders[index] - 1])} to ${board.name(line[end])}`;
        return { name, demand: t`${name} crosses two borders, so it needs a shaded cell.` };
      },
    }),
  );
}

export const heyawake: Genre<Clues> = {
  name: 'heyawake',
  title: 'Heyawake',
  rules:
    'Shade cells so that no two share a side, and all unshaded cells are connected. A number tells how many cells of ' +
    'its room are shaded. No straight run of unshaded cells may cross two room borders.',
  data,
  texts: {
    heyawake: {
      read(reader) {
        const clues = { grid: reader.grid(CLUES), rooms: reader.rooms() };
        return placeClues(clues.rooms, roomClues(clues));
      },
      write: ({ grid, rooms }) => gridLines(grid, roomLabels(rooms)),
    },
  },
  link: {
    names: ['heyawake', 'heyawacky'],
    read(reader) {
      const rooms = readLinkRooms(reader);
      return placeClues(rooms, numbers.read(reader, roomRegions(rooms).length));
    },
    write(clues) {
      const { rooms } = clues;
      const [borders, counts] = [writeLinkRooms(rooms), numbers.write(roomClues(clues))];
      if (borders === undefined || counts === undefined) return undefined;
      return { rows: rooms.length, cols: rooms[0].length, body: borders + counts };
    },
  },

  design(clues) {
    const { rooms } = clues;
    const board = new Board(rooms.length, rooms[0].length);
    board.setFloor(board.all('cells'));
    const tokens = roomClues(clues);
    const roomAt = cellsOf(rooms);
    const constraints: Constraint[] = [];
    const drawings: Drawing[] = [];
    roomRegions(rooms).forEach((region, room) => {
      drawings.push({ region, looks: [{ type: 'border' }] });
      if (tokens[room] === '?') drawings.push({ region, looks: [labelAt(board, region[0], '?')] });
      else if (tokens[room]) constraints.push(numberedRoom(board, region, tokens[room]));
    });
    const views = linesOf(board).flatMap((line) => noLongViews(board, roomAt, line));
    return { ...shadingDesign(board, constraints.concat(views, scatteredShading(board))), drawings };
  },
};
