import { PuzzleError, invalid } from './errors.js';

export const MAX_SIDE = 200;
export const MAX_INPUT_LENGTH = 4 * 1024 * 1024;
export const MAX_NESTING = 64;

/** Call it before allocating anything by a size that came from input. */
export function checkSize(rows: number, cols: number): void {
  if (rows > MAX_SIDE || cols > MAX_SIDE) {
    throw new PuzzleError('too-large', `The board is ${rows}×${cols}; the limit is ${MAX_SIDE}×${MAX_SIDE} cells.`);
  }
  if (!Number.isInteger(rows) || !Number.isInteger(cols) || rows < 1 || cols < 1) {
    throw invalid(`A board needs at least one row and one column, in whole numbers, not ${rows}×${cols}.`);
  }
}

/** `what` completes "the limit of 300 …". */
export function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit) throw new PuzzleError('too-large', `This puzzle is past the limit of ${limit} ${what}.`);
}
