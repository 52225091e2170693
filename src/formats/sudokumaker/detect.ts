import { PACKED, after } from '../payload.js';

/** Other sites also have a `puzzle` parameter, so the host must be there too. */
export const packedIn = (text: string): string | undefined =>
  /^\S{0,200}sudokumaker/i.test(text) ? after(`puzzle=${PACKED}`, text) : undefined;

export function isSudokuMaker(text: string): boolean {
  return packedIn(text) !== undefined || (text.startsWith('{') && /"formatVersion"\s*:/.test(text));
}
