import { mismatch, quote, type Field } from '../../codecs/fields.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';

/** Words of capitals and digits. The last is the result. */
export interface Equation {
  words: string[];
  operator: '+' | '-';
}

/** With more, a carry could pass 30, which is the most that a sum takes. */
const MOST_WORDS = 30;
const LONGEST_WORD = 30;
const EXAMPLE = 'SEND + MORE = MONEY';

/** In the order of their first appearance. */
export const lettersOf = (words: readonly string[]): string[] => [...new Set(words.join('').match(/[A-Z]/g))];

export const widthOf = (words: readonly string[]): number => Math.max(...words.map(({ length }) => length));

/** The result may stand on either side. */
function readEquation(written: string): Equation {
  const plain = written.normalize('NFKC').toUpperCase().replace(/[−–]/g, '-');
  if (/[*×/÷]/.test(plain)) throw new PuzzleError('unsupported', 'Only sums and differences are supported.');
  const sides = plain.split(/=+/).map((side) => side.split(/[+-]/).map((word) => word.trim()));
  const [terms, result] = sides.toSorted((a, b) => b.length - a.length);
  if (sides.length !== 2 || terms.length < 2 || result.length > 1) {
    throw invalid(`${quote(written)} is not two or more words with one result, such as ${EXAMPLE}.`);
  }
  const words = [...terms, ...result];
  checkLimit(words.length, MOST_WORDS, 'words in a cryptarithm');
  const odd = words.find((word) => !/^[A-Z\d]+$/.test(word));
  if (odd !== undefined) throw invalid(`${quote(odd)} is not a word of the letters A to Z and digits.`);
  if (plain.includes('+') && plain.includes('-')) {
    throw new PuzzleError('unsupported', 'A cryptarithm may add or subtract, but not both.');
  }
  checkLimit(widthOf(words), LONGEST_WORD, 'letters in a word');
  const { length } = lettersOf(words);
  if (length === 0 || length > 10) throw invalid(`A cryptarithm has 1 to 10 different letters, not ${length}.`);
  return { words, operator: plain.includes('-') ? '-' : '+' };
}

/** The equation may be broken at its signs, spread over a spreadsheet's cells, and stand under a title. */
export function readLines(written: readonly string[]): Equation {
  const lines = written.map((line) => line.replace(/[,;"]/g, ' ').trim()).filter(Boolean);
  const goesOn = (line: number): boolean => /[-+=]$/.test(lines[line - 1]) || /^[-+=]/.test(lines[line]);
  let first = lines.findIndex((line) => line.includes('='));
  while (first > 0 && goesOn(first)) first--;
  // A sign above that is no title: it would be a part of the sum that got lost.
  const hasTitle = first > 0 && !lines.slice(0, first).some((line) => /\+|\s-\s*[A-Z]+$/.test(line));
  return readEquation(lines.slice(hasTitle ? first : 0).join(' '));
}

export function writeEquation({ words, operator }: Equation): string {
  return `${words.slice(0, -1).join(` ${operator} `)} = ${words.at(-1)}`;
}

export const equation: Field<Equation> = {
  shape: { kind: 'text' },
  read(json, path) {
    if (typeof json !== 'string') throw mismatch(path, `a sum such as "${EXAMPLE}"`, json);
    return readEquation(json);
  },
  write: writeEquation,
};
