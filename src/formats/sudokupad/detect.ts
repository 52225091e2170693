import { PACKED, after } from '../payload.js';

/** Anything shorter than the emptiest grid is the name of a short link. */
export const classicIn = (text: string): string | undefined => after('scf(?=[\\dA-Za-x]{14})', text);

export const packedIn = (text: string): string | undefined => after(`(?:scl|ctc)${PACKED}`, text);

export function isSudokuPad(text: string): boolean {
  const isJson = text.startsWith('{') && /"cells"\s*:\s*\[\s*\[\s*(\{|null)/.test(text);
  const isShortened = /^\{\s*\w+\s*:/.test(text) && /[{,]\s*(ce|cells)\s*:\s*\[\s*\[/.test(text);
  return isJson || isShortened || (classicIn(text) ?? packedIn(text)) !== undefined;
}
