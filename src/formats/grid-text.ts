import { LABELS, readToken, type Alphabet, type Token, type TokenGrid } from '../codecs/alphabet.js';
import { quote } from '../codecs/fields.js';
import { numberRooms, type RoomGrid } from '../codecs/rooms.js';
import type { TextLines, TextReader } from '../codecs/text.js';
import { createPuzzle, type Genre, type Shelf } from '../genres/genre.js';
import { PuzzleError, invalid } from '../model/errors.js';
import { checkSize } from '../model/limits.js';
import type { Puzzle } from '../model/puzzle.js';
import { firstReadable } from './attempts.js';
import { layoutNamed } from './genre-names.js';
import { fieldsOf, findSizeLine, isHollow, linesOf, sizeOn, wordsOf, type Line } from './text-lines.js';

const ADVICE = 'Check its size and its genre.';
/** On a first line that goes on with a list, such as a fleet. */
const MOST_NUMBERS = 100;

class GridTextReader implements TextReader {
  readonly rows: number;
  readonly cols: number;
  readonly extras: number[];
  readonly #lines: Line[];
  /** The empty columns to the left of a spreadsheet's table. */
  readonly #margin: number;
  #next = 1;

  /** The first line gives the size. */
  constructor(lines: Line[]) {
    this.#lines = lines;
    [this.rows, this.cols, ...this.extras] = sizeOn(lines[0], MOST_NUMBERS) ?? [];
    this.#margin = fieldsOf(lines[0].text)?.findIndex(Boolean) ?? 0;
    checkSize(this.rows, this.cols);
  }

  line(alphabet: Alphabet, length?: number): Token[] {
    const line = this.#lines[this.#next++];
    if (!line) {
      const { number } = this.#lines[this.#lines.length - 1];
      throw new PuzzleError('truncated', `This text looks cut off: it ends at line ${number}. ${ADVICE}`);
    }
    const readings = this.#readings(line.text, alphabet, length);
    const written = readings.find((cells) => cells.length === (length ?? cells.length));
    if (!written) throw invalid(`Line ${line.number} has ${readings[0].length} cells; expected ${length}.`);
    return written.map((word, index) => {
      // Spreadsheets write a whole number as 3.0 or 03 if its column is formatted so.
      const token = readToken(word, alphabet) ?? readToken(word.replace(/^0?(\d+)(\.0+)?$/, '$1'), alphabet);
      if (token !== undefined) return token;
      throw invalid(`Line ${line.number} has ${quote(word)} in cell ${index + 1}; expected ${alphabet.expected}.`);
    });
  }

  grid(alphabet: Alphabet): TokenGrid {
    return Array.from({ length: this.rows }, () => this.line(alphabet, this.cols));
  }

  rooms(): RoomGrid {
    while (this.#lines.length - this.#next > this.rows && isHollow(this.#lines[this.#next])) this.#next++;
    return numberRooms(this.grid(LABELS));
  }

  /** Refuses what is left over, which may be the rooms or clues of another genre. */
  finish(): void {
    // After an empty first row, a spare empty row at the end leaves it open which of the two belongs to the grid.
    const mayBeShifted = this.#lines.length > 1 && isHollow(this.#lines[1]);
    const spare = this.#lines.slice(this.#next).find((line) => mayBeShifted || !isHollow(line));
    if (spare) throw invalid(`Line ${spare.number} is left over. ${ADVICE}`);
  }

  /** The ways to split a line into cells, the likeliest first. */
  #readings(text: string, alphabet: Alphabet, length = 0): string[][] {
    const words = wordsOf(text);
    const cluesHaveCommas = alphabet !== LABELS && readToken('1,1', alphabet) !== undefined;
    const fields =
      cluesHaveCommas && !/[\t;"]/.test(text) && (words.length > 1 || length === 1) ? undefined : fieldsOf(text);
    if (!fields) return words.length === 1 && !cluesHaveCommas ? [words, [...words[0]]] : [words];
    const placed = fields.slice(fields.slice(0, this.#margin).some(Boolean) ? 0 : this.#margin);
    while (placed.length > length && placed[placed.length - 1] === '') placed.pop();
    return [fields.flatMap(wordsOf), placed, ...(alphabet === LABELS && words.length > 1 ? [words] : [])];
  }
}

/** A line of separators is blank where blanks are written as - or ., and otherwise may be a row of empty cells. */
function withOrWithoutHollowLines(all: Line[]): Line[][] {
  const filled = all.filter((line) => !isHollow(line));
  const spellsBlanks = filled.some(({ text }) => /(^|[\s,;"])[-.]($|[\s,;"])/.test(text));
  if (spellsBlanks) return [filled];
  const hasEmptyCells = filled.slice(1).some(({ text }) => fieldsOf(text)?.includes(''));
  return hasEmptyCells ? [all, filled] : [filled, all];
}

/** The clues in grid text, from its size line on. */
export function readGridText(written: Line[], genre: Genre, layout: string): unknown {
  const codec = genre.texts?.[layout];
  if (codec && 'readLines' in codec) return codec.readLines(written.map(({ text }) => text));
  const lines = written.flatMap((line) => codec?.respell?.(line.text).map((text) => ({ ...line, text })) ?? line);
  const start = findSizeLine(lines, codec?.hasManyExtras ? MOST_NUMBERS : undefined);
  if (start < 0) {
    const { number, text } = lines[0];
    throw invalid(`Line ${number} is ${quote(text.trim())}; expected rows and columns, such as "9 9".`);
  }
  return firstReadable(withOrWithoutHollowLines(lines.slice(start)), (reading) => {
    const reader = new GridTextReader(reading);
    const clues = codec?.read(reader);
    reader.finish();
    return clues;
  });
}

/** Grid text as the genre that the option names. */
export function readAsGenre(text: string, shelf: Shelf, option: string): Puzzle {
  const { layout, listing } = layoutNamed(option);
  const genre = shelf.genre(listing);
  return createPuzzle(genre, readGridText(linesOf(text), genre, layout));
}

export function writeLines(lines: TextLines): string {
  return lines.map((line) => line.map((token) => (token === '' ? '-' : token)).join(' ')).join('\n');
}
