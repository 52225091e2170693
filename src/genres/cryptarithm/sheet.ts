import { Board, range } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import { lettersOf, widthOf, type Equation } from './equation.js';

const NARROWEST = 5;

/** One column of the sum. A difference is read upwards, as a sum. */
export interface Column {
  /** The characters that are added, and the one that they give, if the total reaches this far. */
  added: string[];
  result?: string;
  carryIn?: Position;
  carryOut?: Position;
}

/**
 * Lays a sum out as on paper: a row of carries, the words, and under them a key with a cell for each letter.
 * The key and the carries take the marks, and the words only repeat the key.
 */
export class SumSheet {
  readonly board: Board;
  /** The key's cell for each letter. */
  readonly key = new Map<string, Position>();
  /** What is written in each cell of the words. */
  readonly written = new Map<Position, string>();
  /** For each cell of the words that holds a letter, the key's cell that it repeats. */
  readonly echoes = new Map<Position, Position>();
  /** From the units up. */
  readonly columns: Column[] = [];

  constructor({ words, operator }: Equation) {
    const letters = lettersOf(words);
    const cols = Math.max(widthOf(words) + 1, NARROWEST);
    const keyRows = Math.ceil(letters.length / cols);
    const keyCols = Math.ceil(letters.length / keyRows);
    const keyTop = words.length + 2;
    const board = (this.board = new Board(keyTop + keyRows, cols));
    const keyCells = board.block(keyTop, cols - keyCols, keyRows, keyCols);
    letters.forEach((letter, index) => this.key.set(letter, keyCells[index]));
    board.setFloor(this.key.values(), 0, 9);
    words.forEach((word, index) => this.#write(word, index + 1));
    const [total, ...addends] = operator === '+' ? words.toReversed() : words;
    this.#layColumns(operator === '+' ? addends.reverse() : addends, total);
  }

  /** The digit that a character stands for, or `UNDECIDED`. */
  digitOf(sign: string, values: Values): number {
    const cell = this.key.get(sign);
    return cell === undefined ? Number(sign) : values[cell];
  }

  /** The marks, and the carries that follow from them where the solver has written none. */
  withCarries(values: Values): Values {
    const filled = values.slice();
    for (const { added, carryIn, carryOut } of this.columns) {
      if (carryOut === undefined || filled[carryOut] !== UNDECIDED) continue;
      const terms = [...added.map((sign) => this.digitOf(sign, filled)), carryIn === undefined ? 0 : filled[carryIn]];
      if (!terms.includes(UNDECIDED)) filled[carryOut] = Math.floor(terms.reduce((a, b) => a + b) / 10);
    }
    return filled;
  }

  #write(word: string, row: number): void {
    const cells = this.board.row(row).slice(-word.length);
    cells.forEach((cell, index) => {
      this.written.set(cell, word[index]);
      const source = this.key.get(word[index]);
      if (source !== undefined) this.echoes.set(cell, source);
    });
  }

  #layColumns(addends: string[], total: string): void {
    const { board } = this;
    const width = widthOf([...addends, total]);
    let carryIn: Position | undefined;
    for (const place of range(width)) {
      const added = addends.flatMap((word) => word.at(-1 - place) ?? []);
      const most = Math.floor((9 * added.length + (carryIn === undefined ? 0 : board.highest[carryIn])) / 10);
      const carryOut = most > 0 && place < width - 1 ? board.cell(0, board.cols - 2 - place) : undefined;
      if (carryOut !== undefined) board.setFloor([carryOut], 0, most);
      this.columns.push({ added, result: total.at(-1 - place), carryIn, carryOut });
      carryIn = carryOut;
    }
  }
}
