import { quote } from '../../codecs/fields.js';
import { invalid, type PuzzleError } from '../../model/errors.js';
import type { Line } from '../text-lines.js';

/** A keyword, the rest of its line, and the lines up to the next keyword. */
export interface Section {
  keyword: string;
  number: number;
  value: string;
  lines: Line[];
  isLast?: boolean;
}

export function unexpected(line: number, found: string, expected: string): PuzzleError {
  return invalid(`Line ${line} has ${quote(found)}; expected ${expected}.`);
}

/** `keywordLine` captures a keyword and its value. The first section has no keyword, and holds what comes before. */
export function sectionsOf(text: string, keywordLine: RegExp): Section[] {
  const sections: Section[] = [{ keyword: '', number: 0, value: '', lines: [] }];
  text.split('\n').forEach((written, index) => {
    const line = { number: index + 1, text: written.trim() };
    const [, keyword, value = ''] = keywordLine.exec(line.text) ?? [];
    if (keyword) sections.push({ keyword: keyword.toLowerCase(), number: line.number, value: value.trim(), lines: [] });
    else sections[sections.length - 1].lines.push(line);
  });
  sections[sections.length - 1].isLast = true;
  return sections;
}

/**
 * A section's `count` lines. Blank lines are empty rows or columns where some are needed, and otherwise spacing. At
 * the end of the file they may have been trimmed away, so fewer may come back there.
 */
export function linesIn({ keyword, number, lines, isLast }: Section, count: number): Line[] {
  const written = lines.filter(({ text }) => text);
  if (written.length === count) return written;
  const needed = lines.indexOf(written[written.length - 1]) + 1;
  if (needed <= count && (isLast || lines.length >= count)) return lines.slice(0, count);
  throw invalid(`"${keyword}" on line ${number} has ${needed} lines; expected ${count}.`);
}
