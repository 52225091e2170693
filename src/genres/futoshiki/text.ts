import type { Alphabet, TokenGrid } from '../../codecs/alphabet.js';
import type { Cell } from '../../codecs/cells.js';
import type { TextCodec } from '../../codecs/text.js';
import { range } from '../../model/board.js';
import type { Offset } from '../../model/coord.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import { MAX_DIGIT } from '../shared/houses.js';
import { onePerEdge, placeOf, type Sign } from './signs.js';

interface Clues {
  grid: TokenGrid;
  signs: Sign[];
}

const TOKENS: Alphabet = { pattern: /^([1-9]\d?|[<>^v])$/, expected: 'a digit, or one of < > ^ v' };

/** The way that each sign points, which is to the smaller digit. */
const TIPS: Readonly<Record<string, Offset>> = { '^': [-1, 0], '>': [0, 1], v: [1, 0], '<': [0, -1] };
/** The letters that Unequal has for those ways. */
const UNEQUAL_TIPS: Readonly<Record<string, Offset>> = { U: TIPS['^'], R: TIPS['>'], D: TIPS.v, L: TIPS['<'] };

function write({ grid, signs }: Clues): string[][] {
  const halves = range(2 * grid.length - 1);
  const lines = halves.map((row) => halves.map((col) => grid[row / 2]?.[col / 2] ?? ''));
  for (const sign of signs) {
    const [[greater, smaller], [row, col]] = [sign, placeOf(sign)];
    const tip = String([smaller[0] - greater[0], smaller[1] - greater[1]]);
    lines[row][col] = Object.keys(TIPS).find((symbol) => String(TIPS[symbol]) === tip) ?? '';
  }
  return [[String(grid.length), String(grid.length)], ...lines];
}

/** A game ID of Unequal, in Simon Tatham's collection: `4:0R,2,0UL,…`. */
function readUnequal(size: number, mode: string, body: string): Clues {
  if (mode.includes('a')) throw new PuzzleError('unsupported', 'The Adjacent mode of Unequal is not supported.');
  const entries = body.split(',').filter(Boolean);
  if (size > MAX_DIGIT) throw invalid(`A Futoshiki grid is a square of up to ${MAX_DIGIT}×${MAX_DIGIT}.`);
  if (entries.length !== size ** 2) {
    const problem = `This Unequal ID has ${entries.length} cells; its size needs ${size ** 2}.`;
    throw new PuzzleError(entries.length < size ** 2 ? 'truncated' : 'invalid', problem);
  }
  const signs = entries.flatMap((entry, index) => {
    const [row, col] = [Math.floor(index / size), index % size];
    const fault = (): PuzzleError => invalid(`Cell ${index + 1} of this Unequal ID is not a digit with its signs.`);
    if (!/^\d\d?[URDL]{0,4}$/.test(entry)) throw fault();
    return [...entry.replace(/\d+/, '')].map((letter): Sign => {
      const smaller: Cell = [row + UNEQUAL_TIPS[letter][0], col + UNEQUAL_TIPS[letter][1]];
      if (smaller.some((index) => index < 0 || index >= size)) throw fault();
      return [[row, col], smaller];
    });
  });
  const grid = range(size).map((row) => range(size, row * size).map((cell) => String(parseInt(entries[cell]) || '')));
  return { grid, signs: onePerEdge(signs) };
}

/** Cells and signs take turns, across and down. */
export const text: TextCodec<Clues> = {
  respell(line) {
    const [, size, mode, body] = /^(\d+)([a-z]*):(.*)$/.exec(line.trim()) ?? [];
    if (!size) return [line];
    return write(readUnequal(Number(size), mode, body)).map((tokens) => tokens.map((token) => token || '-').join(' '));
  },

  read(reader) {
    const lines = range(2 * reader.rows - 1).map(() => reader.line(TOKENS, 2 * reader.cols - 1));
    const signs: Sign[] = [];
    lines.forEach((line, row) =>
      line.forEach((token, col) => {
        const [down, right] = TIPS[token] ?? [0, 0];
        if (token && (Math.abs(down) !== row % 2 || Math.abs(right) !== col % 2)) {
          const place = `Entry ${col + 1} of line ${row + 1} after the size is "${token}"`;
          throw invalid(`${place}. Digits stand in cells, < and > between columns, and ^ and v between rows.`);
        }
        const cellAt = (side: number): Cell => [(row + side * down) / 2, (col + side * right) / 2];
        if (down || right) signs.push([cellAt(-1), cellAt(1)]);
      }),
    );
    const isEven = (_: unknown, index: number): boolean => index % 2 === 0;
    return { grid: lines.filter(isEven).map((line) => line.filter(isEven)), signs };
  },

  write,
};
