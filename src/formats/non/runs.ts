import { toAscii } from '../paste.js';
import type { Line } from '../text-lines.js';
import { linesIn, unexpected, type Section } from './sections.js';

export type SignedRun = [length: number, sign: string];

const KEYWORDS = /^(catalogue|title|by|author|copyright|license|colou?r|width|height|rows|columns|goal|grid|solution)$/;
/** What follows the runs of a line: a comment, or words that no comma joins to them. */
const REMARK = /(\s(#|\/\/|--)|(?<![\s,;])\s+(?=[^\d\s,;])).*/;

/** The format has readers ignore what they do not know: a remark among the lines of runs, or prose after them. */
function linesOfRuns(sections: readonly Section[], section: Section, count: number): Line[] {
  let { lines, isLast } = section;
  for (const next of sections.slice(sections.indexOf(section) + 1)) {
    if (lines.length >= count || KEYWORDS.test(next.keyword)) break;
    [lines, isLast] = [lines.concat(next.lines), next.isLast];
  }
  const isProse = ({ text }: Line, index: number): boolean => index >= count && /[^\d\s,;]{2}/.test(text);
  return linesIn({ ...section, isLast, lines: lines.filter((line, index) => !isProse(line, index)) }, count);
}

export function readRuns(sections: readonly Section[], section: Section, count: number): SignedRun[][] {
  return linesOfRuns(sections, section, count).map(({ number, text }) =>
    (
      toAscii(text)
        .replace(REMARK, '')
        .match(/[^\s,;]+/g) ?? []
    ).flatMap((word): SignedRun[] => {
      const [, length, sign] = /^(\d{1,5})([^\d.]?)[^\d\p{L}]*$/u.exec(word) ?? [];
      if (!length) throw unexpected(number, word, 'a run such as 3 or 3b');
      return Number(length) > 0 ? [[Number(length), sign]] : [];
    }),
  );
}

/** A sign that is no letter names a colour only if it is declared, or if rows and columns agree on how much of it there is. */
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
