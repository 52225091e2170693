import type { Position } from '../model/coord.js';
import { cellsOf } from './alphabet.js';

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
