import { LABELS, readToken, type Alphabet, type Token, type TokenGrid } from '../codecs/alphabet.js';
import { quote } from '../codecs/fields.js';
import { numberRooms, type RoomGrid } from '../codecs/rooms.js';
import type { TextLines, TextReader } from '../codecs/text.js';
import { PuzzleError } from '../model/errors.js';
import { checkSize } from '../model/limits.js';

export class GridTextReader implements TextReader {
  readonly rows: number;
  readonly cols: number;
  readonly extras: number[];
  readonly #lines: string[];
  #next = 1;

  constructor(text: string) {
    this.#lines = text.split('\n');
    [this.rows, this.cols, ...this.extras] = this.#lines[0].trim().split(/\s+/).map(Number);
    checkSize(this.rows, this.cols);
  }

  line(alphabet: Alphabet, length?: number): Token[] {
    const number = ++this.#next;
    const written = this.#lines[number - 1]?.trim().split(/\s+/) ?? [];
    if (length !== undefined && written.length !== length) {
      throw new PuzzleError('invalid', `Line ${number} has ${written.length} cells; expected ${length}.`);
    }
    return written.map((word) => {
      const token = readToken(word, alphabet);
      if (token !== undefined) return token;
      throw new PuzzleError('invalid', `Line ${number} has ${quote(word)}; expected ${alphabet.expected}.`);
    });
  }

  grid(alphabet: Alphabet): TokenGrid {
    return Array.from({ length: this.rows }, () => this.line(alphabet, this.cols));
  }

  rooms(): RoomGrid {
    return numberRooms(this.grid(LABELS));
  }
}

export function writeLines(lines: TextLines): string {
  return lines.map((line) => line.map((token) => (token === '' ? '-' : token)).join(' ')).join('\n');
}
