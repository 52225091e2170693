import type { Position } from './coord.js';

/** What a solver jots at one position. No rule reads it. Lists are sorted, and absent when empty. */
export interface Note {
  /** The one digit typed where fog hides a given, which takes no mark. On a tile that turns, the value it is locked at. */
  digit?: readonly number[];
  corner?: readonly number[];
  centre?: readonly number[];
  /** Highlight colours, from 1 to 9. */
  colours?: readonly number[];
  /** The pen tool on an edge: a line along it, a line across it from centre to centre, or a ×. */
  pen?: readonly ('along' | 'across' | 'cross')[];
}

export type Notes = ReadonlyMap<Position, Note>;
