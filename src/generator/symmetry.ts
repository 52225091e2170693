import type { Position } from '../model/coord.js';

type Motion = (row: number, col: number, lastRow: number, lastCol: number) => [row: number, col: number];

const halfTurn: Motion = (row, col, lastRow, lastCol) => [lastRow - row, lastCol - col];
const leftRight: Motion = (row, col, _lastRow, lastCol) => [row, lastCol - col];
const topBottom: Motion = (row, col, lastRow) => [lastRow - row, col];
const quarterTurn: Motion = (row, col, lastRow) => [col, lastRow - row];
const threeQuarterTurn: Motion = (row, col, _lastRow, lastCol) => [lastCol - col, row];
const diagonal: Motion = (row, col) => [col, row];
const antidiagonal: Motion = (row, col, lastRow, lastCol) => [lastCol - col, lastRow - row];

const RECTANGLE_MOTIONS = [halfTurn, leftRight, topBottom];
const SQUARE_MOTIONS = [quarterTurn, threeQuarterTurn, diagonal, antidiagonal];

const MOTIONS = {
  none: [],
  rotational: [halfTurn],
  'quarter-turn': [quarterTurn, halfTurn, threeQuarterTurn],
  'left-right': [leftRight],
  'top-bottom': [topBottom],
  diagonal: [diagonal],
} satisfies Record<string, Motion[]>;

export type Symmetry = keyof typeof MOTIONS;

export const SYMMETRIES = Object.keys(MOTIONS) as Symmetry[];

export function needsSquare(symmetry: Symmetry): boolean {
  return MOTIONS[symmetry].some((motion) => SQUARE_MOTIONS.includes(motion));
}

function move(motion: Motion, cell: Position, rows: number, cols: number): Position {
  const [row, col] = motion(Math.floor(cell / cols), cell % cols, rows - 1, cols - 1);
  return row * cols + col;
}

/** The cell and its images, in reading order. */
export function orbitOf(symmetry: Symmetry, cell: Position, rows: number, cols: number): Position[] {
  const images = MOTIONS[symmetry].map((motion) => move(motion, cell, rows, cols));
  return [...new Set([cell, ...images])].sort((a, b) => a - b);
}

/** Every other way to turn or flip a board onto itself, each as the image of every cell. */
export function turnsAndFlips(rows: number, cols: number, maySwapAxes: boolean): Position[][] {
  const motions = maySwapAxes ? [...RECTANGLE_MOTIONS, ...SQUARE_MOTIONS] : RECTANGLE_MOTIONS;
  return motions.map((motion) => Array.from({ length: rows * cols }, (_, cell) => move(motion, cell, rows, cols)));
}
