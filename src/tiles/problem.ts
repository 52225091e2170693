import type { Bits } from './bits.js';

/** Ties each cell to one other: its neighbour on a side, or its mirror image. */
export interface Arc {
  /** For each cell the other one, or -1. */
  others: Int32Array;
  /** For each tile, the set that the other cell may then hold. */
  allows: Bits;
}

export interface Count {
  tiles: Bits;
  min: number;
  max: number;
}

export interface Path {
  tiles: Bits;
  /** By side, the tiles that lead out there. */
  exits: Bits[];
}

/** What both searches work on. */
export interface Problem {
  rows: number;
  cols: number;
  weights: number[];
  words: number;
  /** The four sides come first, clockwise from the top. */
  arcs: Arc[];
  /** What single cells may hold. */
  limits: [cell: number, tiles: Bits][];
  counts: Count[];
  path?: Path;
}
