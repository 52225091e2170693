import type { Position } from '../model/coord.js';
import { DisjointSets } from '../model/disjoint-sets.js';
import { cellsOf, toGrid } from './alphabet.js';

/** Each cell's room, numbered from 0 in reading order. */
export type RoomGrid = number[][];

export const NO_ROOM = -1;

/** Cells with the same label share a room. A cell without a label is in none. */
export function numberRooms(labels: readonly (readonly (string | number)[])[]): RoomGrid {
  const numbers = new Map<string | number, number>();
  return labels.map((row) =>
    row.map((label) => {
      if (label === '' || label === NO_ROOM) return NO_ROOM;
      if (!numbers.has(label)) numbers.set(label, numbers.size);
      return numbers.get(label) as number;
    }),
  );
}

/** Makes a room of each connected piece, as borders would: published grids sometimes use a label twice. */
export function connectedRooms(rooms: RoomGrid): RoomGrid {
  const cols = rooms[0].length;
  const roomAt = cellsOf(rooms);
  const pieces = new DisjointSets(roomAt.length);
  roomAt.forEach((room, cell) => {
    if (cell % cols > 0 && roomAt[cell - 1] === room) pieces.join(cell - 1, cell);
    if (roomAt[cell - cols] === room) pieces.join(cell - cols, cell);
  });
  return numberRooms(
    toGrid(
      roomAt.map((room, cell) => (room === NO_ROOM ? room : pieces.find(cell))),
      cols,
    ),
  );
}

export function roomLabels(rooms: RoomGrid): string[][] {
  return rooms.map((row) => row.map((room) => (room === NO_ROOM ? '' : String(room + 1))));
}

/** The cells of each room, in reading order. */
export function roomRegions(rooms: RoomGrid): Position[][] {
  const regions: Position[][] = [];
  cellsOf(rooms).forEach((room, cell) => {
    if (room !== NO_ROOM) (regions[room] ??= []).push(cell);
  });
  return regions.filter(Boolean);
}
