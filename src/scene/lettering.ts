import type { LabelLook } from '../model/look.js';
import type { Box } from './shape.js';

/** The font size of a given, in cells. */
const GIVEN_SIZE = 0.64;
export const LINE_HEIGHT = 1.15;
const CELL_ROOM = 0.8;

function letterWidth(letter: string): number {
  if (/[ .,:;'!|ijl]/.test(letter)) return 0.3;
  if (/[A-Zmw]/.test(letter)) return 0.74;
  return /[ -~×÷−]/.test(letter) ? 0.59 : 1;
}

/** In ems. There is no font to measure with, so this errs on the wide side. */
export function textWidth(text: string): number {
  let width = 0;
  for (const letter of text) width += letterWidth(letter);
  return width;
}

export function fittedSize(text: string, size = GIVEN_SIZE, room = CELL_ROOM): number {
  return Math.min(size, room / textWidth(text));
}

/** A label's lines, their font size, and the box around them before any turn. */
export function layOutLabel(look: LabelLook): { lines: string[]; size: number; box: Box } {
  const lines = look.text.split('\n');
  const longest = lines.reduce((best, line) => (textWidth(line) > textWidth(best) ? line : best));
  const size = fittedSize(longest, look.size, look.maxWidth ?? (look.size === undefined ? CELL_ROOM : Infinity));
  const [x, y] = look.at;
  const [width, halfHeight] = [textWidth(longest) * size, (lines.length * LINE_HEIGHT * size) / 2];
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[look.anchor ?? 'middle'];
  return { lines, size, box: [left, y - halfHeight, left + width, y + halfHeight] };
}
