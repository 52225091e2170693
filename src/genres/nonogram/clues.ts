import { toGrid, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { list, mismatch, optional, record, tokenLine, type Field, type ValueOf } from '../../codecs/fields.js';
import type { LinkCodec } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import type { TextCodec } from '../../codecs/text.js';
import { range } from '../../model/board.js';
import { PuzzleError } from '../../model/errors.js';
import type { Colour } from '../../model/look.js';
import { runsIn, type Run } from '../../rules/runs/runs.js';

/** The letters that stand for the first colour, the second, and so on. */
export const COLOUR_LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const LENGTHS: Alphabet = { pattern: /^(0|[1-9]\d{0,4})$/, expected: 'the length of a run, or 0 for an empty line' };
const RUNS: Alphabet = {
  pattern: /^(0|[1-9]\d{0,4}[a-z]?)$/,
  expected: 'a run such as 3, or 3b for the second colour',
};
const HEX_COLOUR = /^#[\da-fA-F]{6}$/;

/** A length without a letter is of the first colour. */
function toRuns(tokens: readonly Token[]): Run[] {
  return tokens
    .filter((token) => parseInt(token) > 0)
    .map((token) => ({ length: parseInt(token), value: Math.max(0, COLOUR_LETTERS.indexOf(token.slice(-1))) + 1 }));
}

export function toTokens(line: readonly Run[], withLetters = line.some(({ value }) => value > 1)): Token[] {
  const tokens = line.map(({ length, value }) => length + (withLetters ? COLOUR_LETTERS[value - 1] : ''));
  return tokens.length > 0 ? tokens : ['0'];
}

/** How many cells the lines paint, in one colour or in all. */
export function paintedIn(lines: readonly Run[][], only?: number): number {
  return lines.flat().reduce((total, { length, value }) => total + (value === (only ?? value) ? length : 0), 0);
}

const runTokens = tokenLine(RUNS);

const runLine: Field<Run[]> = {
  shape: runTokens.shape,
  read: (json, path) => toRuns(runTokens.read(json, path)),
  write: (line) => runTokens.write(toTokens(line)),
};

const colour: Field<Colour> = {
  shape: { kind: 'custom', schema: { type: 'string', pattern: HEX_COLOUR.source } },
  read(json, path) {
    if (typeof json !== 'string' || !HEX_COLOUR.test(json)) throw mismatch(path, 'a colour such as #e04030', json);
    return json.toLowerCase() as Colour;
  },
  write: (value) => value,
};

export const data = record({ top: list(runLine), left: list(runLine), colours: optional(list(colour), []) });

export type NonogramClues = ValueOf<typeof data>;

/** The clues that describe rows of marks. */
export function cluesOfPicture(picture: readonly number[][], colours: Colour[] = []): NonogramClues {
  return {
    top: picture[0].map((_, col) => runsIn(picture.map((row) => row[col]))),
    left: picture.map(runsIn),
    colours,
  };
}

export const text: TextCodec<NonogramClues> = {
  read(reader) {
    const [top, left] = [reader.cols, reader.rows].map((count) => range(count).map(() => toRuns(reader.line(LENGTHS))));
    return { top, left, colours: [] };
  },
  write: ({ top, left, colours }) =>
    colours.length > 0 ? undefined : [[left.length, top.length], ...[...top, ...left].map((line) => toTokens(line))],
};

/** A `.nin` file gives the width and then the rows first. */
export const nin: TextCodec<NonogramClues> = {
  read(reader) {
    const { top, left } = text.read(reader);
    return { top: left, left: top, colours: [] };
  },
  write: () => undefined,
};

/** A link has room for as many runs as a line could hold, and lists them from the board outwards. */
const slotsFor = (cells: number): number => Math.ceil(cells / 2);

export const link: LinkCodec<NonogramClues> = {
  read(reader) {
    const { rows, cols } = reader;
    const above = cols * slotsFor(rows);
    const tokens = numbers.read(reader, above + rows * slotsFor(cols));
    if (tokens.includes('?'))
      throw new PuzzleError('unsupported', 'Nonogram runs of unknown length are not supported.');
    const linesIn = (slots: Token[], cells: number): Run[][] =>
      toGrid(slots, slotsFor(cells)).map((line) => toRuns(line).reverse());
    return { top: linesIn(tokens.slice(0, above), rows), left: linesIn(tokens.slice(above), cols), colours: [] };
  },
  write({ top, left, colours }) {
    const slots = (lines: Run[][], cells: number): Token[] =>
      lines.flatMap((line) => range(slotsFor(cells)).map((slot) => String(line[line.length - 1 - slot]?.length ?? '')));
    const [rows, cols] = [left.length, top.length];
    const body = colours.length > 0 ? undefined : numbers.write([...slots(top, rows), ...slots(left, cols)]);
    return body === undefined ? undefined : { rows, cols, body };
  },
};
