import { range } from '../../model/board.js';
import { checkLimit } from '../../model/limits.js';
import { UNDECIDED } from '../../model/marks.js';
import type { DigitPen, LinePen, MarkStyle, Pen } from '../../model/pen.js';
import { t } from '../../model/phrase.js';
import type { PenKind } from './data.js';
import { FAMILIES, type Mark } from './marks.js';

/** A pen, and how the tokens of an answer are made with it. */
export interface Tool {
  kind: PenKind;
  pen: Pen;
  lowest: number;
  highest: number;
  /** The value of a position that the answer leaves empty. */
  blank: number;
  valueOf(token: string): number;
  /** For symbols: their families, and the marks by value from 1. */
  families?: string[];
  marks?: readonly Mark[];
}

export const LETTERS = range(26, 65).map((code) => String.fromCharCode(code));

/** More words than this would not fit on a pad. */
const MOST_WORDS = 200;
/** Up to this letter, an answer's letters are taken for all that the rules allow. Past it they may spell words. */
const LAST_OF_A_FEW = 'I';

const EMPTY: MarkStyle = { value: 0, name: t`empty`, glyph: 'dot' };

export const notesPen = (): DigitPen => ({ type: 'digits', title: t`notes`, notesOnly: true, range: [0, 9] });

function digitTool(tokens: readonly string[]): Tool {
  const hasWords = tokens.some((token) => !/^(0|[1-9]\d{0,3})$/.test(token));
  const isNumber = (token: string): boolean => !hasWords || /^[1-9]?\d$/.test(token);
  const largest = tokens.filter(isNumber).reduce((most, token) => Math.max(most, Number(token)), 9);
  let words = tokens.filter((token) => !isNumber(token)).sort();
  checkLimit(words.length, MOST_WORDS, 'different words in an answer');
  // The range is rounded up, so that the pad does not tell the largest number.
  let numbers = hasWords ? largest : 10 ** String(largest).length - 1;
  if (hasWords && tokens.every((token) => LETTERS.includes(token))) {
    const last = words[words.length - 1];
    [numbers, words] = [0, LETTERS.filter((letter) => last > LAST_OF_A_FEW || letter <= last)];
  }
  const [lowest, highest] = [tokens.includes('0') ? 0 : 1, numbers + words.length];
  const symbols = hasWords ? Object.fromEntries(words.map((word, index) => [numbers + 1 + index, word])) : undefined;
  return {
    kind: 'digits',
    pen: { type: 'digits', title: numbers > 0 ? t`digits` : t`letters`, range: [lowest, highest], symbols },
    lowest,
    highest,
    blank: UNDECIDED,
    valueOf: (token) => (isNumber(token) ? Number(token) : numbers + 1 + words.indexOf(token)),
  };
}

function symbolTool(tokens: readonly string[]): Tool {
  const families = Object.keys(FAMILIES).filter((name) => FAMILIES[name].some(({ token }) => tokens.includes(token)));
  const marks = families.flatMap((name) => FAMILIES[name]);
  const styles = [...marks.map((mark, index) => ({ ...mark, value: index + 1 })), EMPTY];
  return {
    kind: 'symbols',
    pen: { type: 'paint', title: t`symbols`, marks: styles, palette: marks.length > 1 },
    lowest: 0,
    highest: marks.length,
    blank: 0,
    valueOf: (token) => marks.findIndex((mark) => mark.token === token) + 1,
    families,
    marks,
  };
}

function plainPen(kind: PenKind): Pen {
  const linePen = (route: LinePen['route'], ...[title, ...names]: LinePen['names']): LinePen => ({
    type: 'lines',
    route,
    title,
    names,
  });
  if (kind === 'lines')
    return linePen('across', t`lines`, t`not crossed by a line`, t`crossed by a line`, t`crossed by a double line`);
  if (kind === 'borders') return linePen('along', t`borders`, t`no border`, t`a border`, t`a double border`);
  const shaded: MarkStyle = { value: 1, name: t`shaded`, glyph: 'shade' };
  return { type: 'paint', title: t`shading`, marks: [shaded, { ...EMPTY, name: t`unshaded` }] };
}

/** The value that stands for one of the tool's marks in our genres. */
export function valueInGenres({ marks }: Tool, value: number): number {
  return marks?.[value - 1]?.inGenres ?? value;
}

/** The tool that can make these tokens, of which no two are the same. */
export function toolFor(kind: PenKind, tokens: readonly string[]): Tool {
  if (kind === 'digits') return digitTool(tokens);
  if (kind === 'symbols') return symbolTool(tokens);
  return { kind, pen: plainPen(kind), lowest: 0, highest: tokens.includes('2') ? 2 : 1, blank: 0, valueOf: Number };
}
