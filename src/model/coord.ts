export const LAYERS = ['cells', 'edgesH', 'edgesV', 'corners'] as const;

export type Layer = (typeof LAYERS)[number];

/** Counted from 0 at the top left. `edgesH[r][c]` lies above cell (r, c), and `edgesV[r][c]` to its left. */
export interface Coord {
  layer: Layer;
  row: number;
  col: number;
}

/** A coordinate on any layer as one index. `Board` converts both ways. */
export type Position = number;

export type Region = readonly Position[];

/** A place in the drawing, in cells: the centre of cell (r, c) is `[c + 0.5, r + 0.5]`. */
export type Point = readonly [x: number, y: number];

/** The four ways out of a cell, clockwise from north, as `[row, column]` steps. */
export const DIRECTIONS = [
  [-1, 0],
  [0, 1],
  [1, 0],
  [0, -1],
] as const;

export type Offset = readonly [rows: number, cols: number];

/** The four ways to the cells that touch only by a corner, in reading order. */
export const DIAGONAL_STEPS: readonly Offset[] = [
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
];

export const KING_STEPS: readonly Offset[] = [...DIRECTIONS, ...DIAGONAL_STEPS];

/** How people read a cell: `r1c1` is the top left. */
export function cellName(row: number, col: number): string {
  return `r${row + 1}c${col + 1}`;
}
