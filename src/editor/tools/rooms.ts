import { cellsOf, toGrid } from '../../codecs/alphabet.js';
import { NO_ROOM, numberRooms, roomRegions, type RoomGrid } from '../../codecs/rooms.js';
import { cellAt } from '../../codecs/cells.js';
import { Board, range } from '../../model/board.js';
import { DIRECTIONS } from '../../model/coord.js';
import { withClues, type Draft } from '../draft.js';
import { isInside, sizeOf, type Cell } from '../slots.js';
import type { Spot, Tool } from './tool.js';

const NEW_ROOM = -2;

export const firstCellOfRoom = (rooms: RoomGrid, room: number): Cell =>
  cellAt(cellsOf(rooms).indexOf(room), rooms[0].length);

/** Makes each connected part of a room a room of its own. */
export function parted(rooms: RoomGrid, mayPart: (room: number) => boolean = () => true): RoomGrid {
  const board = new Board(rooms.length, rooms[0].length);
  const labels = cellsOf(rooms);
  const parts = labels.map(() => NO_ROOM);
  labels.forEach((label, first) => {
    if (label === NO_ROOM || parts[first] !== NO_ROOM) return;
    const reached = new Set(mayPart(label) ? [first] : range(labels.length).filter((cell) => labels[cell] === label));
    for (const cell of reached) {
      parts[cell] = first;
      for (const next of board.neighbours(cell)) if (labels[next] === label) reached.add(next);
    }
  });
  return numberRooms(toGrid(parts, board.cols));
}

/** Where a room has one clue, it keeps the first that it holds, in its first cell. A cell in no room has none. */
export function withRooms(draft: Draft, drawn: RoomGrid): Draft {
  const { grid } = draft.clues;
  const rooms = numberRooms(drawn);
  if (!grid) return withClues(draft, { rooms });
  const { hasOneCluePerRoom } = draft.editing;
  const tokens = cellsOf(grid);
  const kept = tokens.map(() => '');
  for (const region of roomRegions(rooms)) {
    for (const cell of region) kept[hasOneCluePerRoom ? region[0] : cell] ||= tokens[cell];
  }
  return withClues(draft, { rooms, grid: toGrid(kept, grid[0].length) });
}

/** How the tools read a draft's rooms, and put them back. `touched` are the rooms that gained or lost cells. */
export interface RoomPlan {
  read(draft: Draft): RoomGrid;
  write(draft: Draft, rooms: RoomGrid, touched: ReadonlySet<number>): Draft;
}

/** A room that is cut in two becomes two. */
const FREE_PLAN: RoomPlan = {
  read: (draft) => numberRooms(draft.clues.rooms ?? []),
  write: (draft, rooms, touched) =>
    withRooms(
      draft,
      parted(rooms, (room) => touched.has(room)),
    ),
};

function assigned(draft: Draft, cells: readonly Cell[], room: number, plan = FREE_PLAN): Draft {
  const before = plan.read(draft);
  const rooms = before.map((line) => [...line]);
  for (const cell of cells) if (isInside(sizeOf(draft), cell)) rooms[cell[0]][cell[1]] = room;
  if (String(numberRooms(rooms)) === String(before)) return draft;
  const touched = new Set([room, ...cells.map(([row, col]) => before[row]?.[col])]);
  return plan.write(draft, rooms, touched);
}

/** Frees the room's cells, or where every cell needs a room, gives them to its largest neighbour. */
function erase(draft: Draft, { cell: [row, col] }: Spot, plan = FREE_PLAN): Draft {
  const rooms = plan.read(draft);
  const regions = roomRegions(rooms);
  const room = rooms[row]?.[col] ?? NO_ROOM;
  if (room === NO_ROOM) return draft;
  const cells = regions[room].map((cell) => cellAt(cell, rooms[0].length));
  if (draft.editing.hasLooseCells) return assigned(draft, cells, NO_ROOM, plan);
  const [largest] = cells
    .flatMap(([y, x]) => DIRECTIONS.map(([down, right]) => rooms[y + down]?.[x + right] ?? NO_ROOM))
    .filter((other) => other !== room && other !== NO_ROOM)
    .sort((a, b) => regions[b].length - regions[a].length);
  return largest === undefined ? draft : assigned(draft, cells, largest, plan);
}

const cellsOn = (path: readonly Spot[]): Cell[] => path.map(({ cell }) => cell);

function rectangleOf(path: readonly Spot[]): Cell[] {
  const [rows, cols] = [0, 1].map((axis) => {
    const [from, to] = [path[0].cell[axis], path[path.length - 1].cell[axis]];
    return range(Math.abs(to - from) + 1, Math.min(from, to));
  });
  return rows.flatMap((row) => cols.map((col): Cell => [row, col]));
}

export const rectangleTool: Tool = {
  name: 'Room',
  help: 'Drag from corner to corner to make a room, then type its number if it has one.',
  stroke: (draft, path) => assigned(draft, rectangleOf(path), NEW_ROOM),
  erase,
};

export function newRoomTool(name: string): Tool {
  return {
    name,
    help: 'Drag through cells to give them a border of their own.',
    stroke: (draft, path) => assigned(draft, cellsOn(path), NEW_ROOM),
    erase,
  };
}

export function growRoomTool(name: string, plan = FREE_PLAN): Tool {
  return {
    name,
    help: 'Drag across a border to move it: the cells join those where you began.',
    stroke(draft, path) {
      const [row, col] = path[0].cell;
      return assigned(draft, cellsOn(path), plan.read(draft)[row]?.[col] ?? NO_ROOM, plan);
    },
    erase: (draft, at) => erase(draft, at, plan),
  };
}
