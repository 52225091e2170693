import type { Alphabet, Token } from '../../codecs/alphabet.js';
import { withGaps } from '../../codecs/packings.js';
import type { Board } from '../../model/board.js';
import type { Offset, Position } from '../../model/coord.js';

/** One character for each run. */
export const CLUES: Alphabet = {
  pattern: /^([0-8?]|[1-5?]{2}|[1-3?]{3}|[1?]{4})$/,
  expected: 'the lengths of up to four runs without spaces, such as 7, 13 or 11?',
};

// prettier-ignore
const CLOCKWISE: readonly Offset[] = [[-1, -1], [-1, 0], [-1, 1], [0, 1], [1, 1], [1, 0], [1, -1], [0, -1]];

/** The eight places around a cell, in turn. Those off the board are undefined. */
export function ringAround(board: Board, cell: Position): (Position | undefined)[] {
  return CLOCKWISE.map((step) => board.step(cell, step));
}

/** The clue that a ring of 0s and 1s would have, with the shortest run first. */
export function clueOf(ring: readonly number[]): Token {
  const start = ring.indexOf(0) + 1;
  const runs = [...ring.slice(start), ...ring.slice(0, start)].join('').match(/1+/g) ?? [''];
  return runs
    .map(({ length }) => length)
    .sort()
    .join('');
}

/** Whether a clue, which may have `?`s and be in any order, is true of a ring. A lone `?` may be a 0. */
export function describes(clue: Token, ring: readonly number[]): boolean {
  const runs = clueOf(ring);
  const unnamed = [...clue].reduce((left, length) => left.replace(length, ''), runs);
  return runs.length === clue.length && unnamed.length === clue.split('?').length - 1;
}

/** A link numbers the clues of two, three and four runs in turn, each as digits in its own base, with 0 for `?`. */
const CODES = [
  { runs: 2, base: 6, first: 360 },
  { runs: 3, base: 4, first: 396 },
  { runs: 4, base: 2, first: 460 },
];

export const packedClues = withGaps({
  firstGap: 'g',
  read(character, reader) {
    if (character === '.') return ['?'];
    if (/\d/.test(character)) return [character === '9' ? '1111' : character];
    const written = character + reader.take();
    const code = /^[a-d][\da-z]$/.test(written) ? parseInt(written, 36) : -1;
    const kind = CODES.find(({ runs, base, first }) => code >= first && code < first + base ** runs);
    if (!kind) throw reader.unexpected(written);
    return [(code - kind.first).toString(kind.base).padStart(kind.runs, '0').replaceAll('0', '?')];
  },
  write(tokens, index) {
    const clue = tokens[index];
    if (clue === '1111') return ['9', 1];
    const kind = CODES.find(({ runs }) => runs === clue.length);
    if (!kind) return [clue.replace('?', '.'), 1];
    return [(kind.first + parseInt(clue.replaceAll('?', '0'), kind.base)).toString(36), 1];
  },
});
