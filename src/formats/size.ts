import { MAX_INPUT_LENGTH, checkLimit } from '../model/limits.js';

const MEGABYTE = 2 ** 20;

/** Enough for the longest link to be wrapped at 42 characters. */
const MAX_LINES = 100_000;

/** Refuses input of more characters than the limit. */
export function checkLength(length: number): void {
  checkLimit(length / MEGABYTE, MAX_INPUT_LENGTH / MEGABYTE, 'MB');
}

/** Refuses millions of tiny lines, which would take seconds to go through. */
export function checkLineCount(text: string): void {
  checkLimit(text.split('\n', MAX_LINES + 1).length, MAX_LINES, 'lines');
}
