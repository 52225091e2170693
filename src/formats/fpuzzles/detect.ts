import { PACKED, after } from '../payload.js';

export const packedIn = (text: string): string | undefined => after(`(?:fpuz(?:zles)?|load=)${PACKED}`, text);

export function isFPuzzles(text: string): boolean {
  return packedIn(text) !== undefined || (text.startsWith('{') && /"grid"\s*:\s*\[\s*\[\s*\{/.test(text));
}
