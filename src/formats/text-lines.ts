import { MAX_SIDE, checkLimit } from '../model/limits.js';
import { toAscii } from './paste.js';

/** A line of grid text, with its number as the user's editor shows it. */
export interface Line {
  number: number;
  text: string;
}

/** How many lines, such as a title and an author, may stand above a grid. */
export const MAX_TITLE_LINES = 5;

/** Far more than the largest board needs, however it is padded. */
const MAX_LINES = 25 * MAX_SIDE;
const MAX_LINE_LENGTH = 100 * MAX_SIDE;

/** The lines that are not blank. A line of tabs is kept: it may be a row of empty cells. */
export function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  text.split('\n').forEach((line, index) => {
    if (!/[^ ]/.test(line)) return;
    checkLimit(lines.length, MAX_LINES, 'lines of grid text');
    checkLimit(line.length, MAX_LINE_LENGTH, 'characters in a line');
    lines.push({ number: index + 1, text: toAscii(line) });
  });
  return lines;
}

/** Whether a line has nothing but a spreadsheet's separators. */
export const isHollow = ({ text }: Line): boolean => !/[^\s,;"]/.test(text);

export const wordsOf = (text: string): string[] => text.match(/[^\s"|]+/g) ?? [];

/** A spreadsheet's cells, the empty ones included. Undefined if the line has no separator outside quotes. */
export function fieldsOf(text: string): string[] | undefined {
  const parts = text.split('"');
  const outside = parts.filter((_, index) => index % 2 === 0).join('');
  const separator = [';', '\t', ','].find((candidate) => outside.includes(candidate));
  if (!separator) return undefined;
  const marked = parts.map((part, index) => (index % 2 ? part : part.replaceAll(separator, '\n')));
  return marked
    .join('')
    .split('\n')
    .map((field) => field.trim());
}

/** The numbers on a line such as `9 9`, `9,9,,,` or `10x10 2`, if it gives a board's size. */
export function sizeOn({ text }: Line, mostNumbers = 3): number[] | undefined {
  const words = text.replace(/(\d) ?x ?(?=\d)/i, '$1 ').match(/[^\s,;"|]+/g) ?? [];
  const isSize = words.length > 1 && words.length <= mostNumbers && words.every((word) => /^\d+(\.0+)?$/.test(word));
  return isSize ? words.map(Number) : undefined;
}

/** The index of the line that gives the size, or -1. */
export function findSizeLine(lines: Line[], mostNumbers?: number): number {
  const first = lines.filter((line) => !isHollow(line)).slice(0, MAX_TITLE_LINES + 1);
  const found = first.find((line) => sizeOn(line, mostNumbers));
  return found ? lines.indexOf(found) : -1;
}
