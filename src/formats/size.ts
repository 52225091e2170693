import { PuzzleError } from '../model/errors.js';
import { MAX_INPUT_LENGTH } from '../model/limits.js';

/** Refuses input of more characters than the limit. */
export function checkLength(length: number): void {
  if (length > MAX_INPUT_LENGTH) {
    throw new PuzzleError('too-large', `This puzzle is larger than the limit of ${MAX_INPUT_LENGTH / 2 ** 20} MB.`);
  }
}
