import type { Token } from './alphabet.js';
import type { LinkReader, Packing } from './link.js';

/** How a packing spells one clue, and any blanks that it swallows. */
export interface Spelling {
  /** The letter for one blank. Each later letter, up to `z`, stands for one more. */
  firstGap: string;
  read(first: string, reader: LinkReader): Token[];
  /** The characters for the clue at `index`, and how many tokens they cover. */
  write(tokens: readonly Token[], index: number): [characters: string, covered: number] | undefined;
}

/** Clues with runs of blanks between them. */
export function withGaps(spelling: Spelling): Packing {
  const gapBase = parseInt(spelling.firstGap, 36) - 1;
  return {
    read(reader, count) {
      const tokens = new Array<Token>(count).fill('');
      for (let index = 0; index < count && !reader.isBlank;) {
        const first = reader.take();
        const gap = first >= 'a' ? parseInt(first, 36) - gapBase : 0;
        if (gap > 0) index += gap;
        else for (const token of spelling.read(first, reader)) if (index < count) tokens[index++] = token;
      }
      return tokens;
    },
    write(tokens) {
      let body = '';
      for (let index = 0; index < tokens.length;) {
        let gap = 0;
        while (tokens[index + gap] === '' && gapBase + gap < 35) gap++;
        const spelt = gap > 0 ? ([(gapBase + gap).toString(36), gap] as const) : spelling.write(tokens, index);
        if (!spelt) return undefined;
        body += spelt[0];
        index += spelt[1];
      }
      return body;
    },
  };
}

/** 0 to 4 and `?`. A digit's character also covers up to two blanks after it. */
export const smallNumbers = withGaps({
  firstGap: 'g',
  read(first, reader) {
    if (first === '.') return ['?'];
    const code = parseInt(first, 15);
    if (Number.isNaN(code)) throw reader.unexpected(first);
    return [String(code % 5), '', ''].slice(0, 1 + Math.floor(code / 5));
  },
  write(tokens, index) {
    if (tokens[index] === '?') return ['.', 1];
    if (!/^[0-4]$/.test(tokens[index])) return undefined;
    let blanks = 0;
    while (blanks < 2 && !tokens[index + 1 + blanks]) blanks++;
    return [(Number(tokens[index]) + 5 * blanks).toString(16), 1 + blanks];
  },
});

/** The prefixes of numbers past 15, with their count of hexadecimal digits and the range that they cover. */
const WIDE_NUMBERS = [
  { prefixes: '-', digits: 2, offset: 0, end: 256 },
  // A + that has been through a form or a chat arrives as a space.
  { prefixes: '+ ', digits: 3, offset: 0, end: 4096 },
  { prefixes: '=', digits: 3, offset: 4096, end: 8192 },
  { prefixes: '@%', digits: 3, offset: 8192, end: 12240 },
  { prefixes: '*', digits: 4, offset: 12240, end: 77776 },
];

/** Numbers in hexadecimal, and `?`. */
export const numbers = withGaps({
  firstGap: 'g',
  read(first, reader) {
    if (first === '.') return ['?'];
    const wide = WIDE_NUMBERS.find(({ prefixes }) => prefixes.includes(first));
    const value = wide ? wide.offset + reader.number(16, wide.digits) : parseInt(first, 16);
    if (Number.isNaN(value)) throw reader.unexpected(first);
    return [String(value)];
  },
  write(tokens, index) {
    if (tokens[index] === '?') return ['.', 1];
    const value = Number(tokens[index]);
    if (value < 16) return [value.toString(16), 1];
    const wide = WIDE_NUMBERS.find(({ end }) => value < end);
    return wide && [wide.prefixes[0] + (value - wide.offset).toString(16).padStart(wide.digits, '0'), 1];
  },
});

/** Several tokens to a character, as the digits of a number whose base is the count of `symbols`. */
export function bundled(symbols: readonly Token[], perCharacter: number): Packing {
  const base = symbols.length;
  return {
    read(reader, count) {
      if (reader.isBlank) return new Array<Token>(count).fill(symbols[0]);
      const tokens: Token[] = [];
      while (tokens.length < count) {
        const digits = reader.number(base ** perCharacter).toString(base);
        for (const digit of digits.padStart(perCharacter, '0')) tokens.push(symbols[Number(digit)]);
      }
      return tokens.slice(0, count);
    },
    write(tokens) {
      if (!tokens.every((token) => symbols.includes(token))) return undefined;
      let body = '';
      for (let start = 0; start < tokens.length; start += perCharacter) {
        const digits = tokens.slice(start, start + perCharacter).map((token) => symbols.indexOf(token));
        body += parseInt(digits.join('').padEnd(perCharacter, '0'), base).toString(36);
      }
      return body;
    },
  };
}

/** White and black circles. */
export const stones = bundled(['', 'w', 'b'], 3);
