import { toAscii } from '../paste.js';
import type { Line } from '../text-lines.js';
import { linesIn, unexpected, type Section } from './sections.js';

export type SignedRun = [length: number, sign: string];

const KEYWORDS = /^(catalogue|title|by|author|copyright|license|colou?r|width|height|rows|columns|goal|grid|solution)$/;
/** What follows the runs of a line: a comment, or words that no comma joins to them. */
const REMARK = /(\s(#|\/\/|--|;\s*\p{L})|#\p{L}|(?<![\s,;])\s+(?=[^\d\s,;])).*/u;
/** What no line of runs has: a word, or a year. */
const PROSE = /[^\d\s,;]{2}|\s\p{L}|\d{4}/u;

export const withoutRemark = (text: string): string => toAscii(text).replace(REMARK, '');

/** The format has readers ignore what they do not know: a remark among the lines of runs, or prose after them. */
function linesOfRuns(sections: readonly Section[], section: Section, count: number): Line[] {
  let { lines, isLast } = section;
  for (const next of sections.slice(sections.indexOf(section) + 1)) {
    if (lines.length >= count || KEYWORDS.test(next.keyword)) break;
    [lines, isLast] = [lines.concat(next.lines), next.isLast];
  }
  const isProse = ({ text }: Line, index: number): boolean => index >= count && PROSE.test(text);
  return linesIn({ ...section, isLast, lines: lines.filter((line, index) => !isProse(line, index)) }, count);
}

function runsOn({ number, text }: Line): SignedRun[] {
  const words = withoutRemark(text).match(/[^\s,;]+/g) ?? [];
  return words.flatMap((word): SignedRun[] => {
    const [, length, sign] = /^(\d{1,5})([^\d.]?)[^\d\p{L}]*$/u.exec(word) ?? [];
    if (!length) throw unexpected(number, word, 'a run such as 3 or 3b');
    return Number(length) > 0 ? [[Number(length), sign]] : [];
  });
}

export function readRuns(sections: readonly Section[], section: Section, count: number): SignedRun[][] {
  return linesOfRuns(sections, section, count).map(runsOn);
}

/** A sign that is no letter names a colour only if it is declared, or if rows and columns have as much of it. */
export function withoutStraySigns(sides: SignedRun[][][], declared: readonly string[]): SignedRun[][][] {
  const totals = sides.map((lines) => {
    const painted = new Map<string, number>();
    for (const [length, sign] of lines.flat()) painted.set(sign, (painted.get(sign) ?? 0) + length);
    return painted;
  });
  const isColour = (sign: string): boolean =>
    /\p{L}/u.test(sign) || declared.includes(sign) || totals[0].get(sign) === totals[1].get(sign);
  return sides.map((lines) => lines.map((runs) => runs.map(([length, sign]) => [length, isColour(sign) ? sign : ''])));
}
