import { PuzzleError } from '../model/errors.js';
import { MAX_INPUT_LENGTH } from '../model/limits.js';

/** Refuses input of more characters than the limit. */
export function checkLength(length: number): void {
  if (length > MAX_INPUT_LENGTH) {
    throw new PuzzleError('too-large', `This puzzle is larger than the limit of ${MAX_INPUT_LENGTH / 2 ** 20} MB.`);
  }
}

/** Enough for the longest link to be wrapped at 40 characters. */
const MAX_LINES = Math.floor(MAX_INPUT_LENGTH / 40);

/** Refuses millions of tiny lines, which would take seconds to go through. */
export function checkLineCount(text: string): void {
  if (text.split('\n', MAX_LINES + 1).length > MAX_LINES) {
    throw new PuzzleError('too-large', `This text is longer than the limit of ${MAX_LINES} lines.`);
  }
}
