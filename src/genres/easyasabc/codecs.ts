import type { Alphabet, Token } from '../../codecs/alphabet.js';
import { integer, optional, record, tokenGrid, tokenLine, type ValueOf } from '../../codecs/fields.js';
import type { LinkCodec } from '../../codecs/link.js';
import type { TextCodec } from '../../codecs/text.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import { SIDES, readSidedLink, writeSidedLink, type Sides } from '../shared/views.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';
const USUAL_LETTERS = 3;

const LETTERS: Alphabet = { pattern: /^[a-z]$/, expected: 'a letter' };

/** 1 is `a`, and 0 is no letter. */
export const letterOf = (value: number): Token => ALPHABET[value - 1] ?? '';
export const valueOf = (letter: Token): number => (letter ? ALPHABET.indexOf(letter) + 1 : 0);

const side = tokenLine(LETTERS);
const letterCount = integer(1, ALPHABET.length);

export const data = record({
  letters: optional(letterCount, USUAL_LETTERS),
  top: side,
  bottom: side,
  left: side,
  right: side,
  grid: tokenGrid(LETTERS),
});

export type Clues = ValueOf<typeof data>;

export const text: TextCodec<Clues> = {
  respell: (line) => [
    line.replace(/^([\s,;"]*\d+[\s,;"x]+\d+[\s,;"]+)([a-z])(?=[\s,;"]*$)/i, (_, size: string, last: string) => {
      return size + valueOf(last.toLowerCase());
    }),
  ],
  read(reader) {
    const { rows, cols, extras } = reader;
    if (extras.length === 0) throw invalid('The first line must end with the last letter, as in "5 5 c".');
    const [top, bottom, left, right] = [cols, cols, rows, rows].map((length) => reader.line(LETTERS, length));
    const letters = letterCount.read(extras[0], 'The number of letters');
    return { letters, top, bottom, left, right, grid: reader.grid(LETTERS) };
  },
  write: (clues) => [
    [clues.grid.length, clues.grid[0].length, letterOf(clues.letters)],
    ...SIDES.map((side) => clues[side]),
    ...clues.grid,
  ],
};

function respelt(clues: Omit<Clues, 'letters'>, respell: (token: Token) => Token): Sides & Pick<Clues, 'grid'> {
  const respellAll = (tokens: Token[]): Token[] => tokens.map((token) => token && respell(token));
  const [top, bottom, left, right] = SIDES.map((side) => respellAll(clues[side]));
  return { top, bottom, left, right, grid: clues.grid.map(respellAll) };
}

function letterInLink(number: Token): Token {
  const letter = letterOf(Number(number));
  if (letter) return letter;
  throw new PuzzleError('unsupported', `This link has the clue "${number}", which is no letter.`);
}

/** The number of letters, a slash, and the letters as numbers. */
export const link: LinkCodec<Clues> = {
  read(reader) {
    const [count] = /^\d*/.exec(reader.rest) ?? [''];
    if (!reader.isBlank && reader.take(count.length + 1) !== `${count}/`) {
      throw invalid('This link does not say how many letters there are.');
    }
    const letters = count ? letterCount.read(Number(count), 'The number of letters') : USUAL_LETTERS;
    return { letters, ...respelt(readSidedLink(reader), letterInLink) };
  },
  write(clues) {
    const written = writeSidedLink(respelt(clues, (letter) => String(valueOf(letter))));
    return { ...written, body: `${clues.letters}/${written.body}` };
  },
};
