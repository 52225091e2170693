import type { Alphabet } from '../../codecs/alphabet.js';
import { withGaps } from '../../codecs/packings.js';
import { invalid } from '../../model/errors.js';

export const CLUES: Alphabet = {
  pattern: /^((0|[1-9]\d{0,2}|\?)[nesw]|x)$/,
  expected: 'a count and a direction such as 2n, 0e, ?s or 1w, or x for a blocked cell',
  // With no arrow, an unknown count says no more than a blocked cell does.
  respell: (token) => (token === '?' ? 'x' : token),
};

/** The letters of the arrows, in the order of `DIRECTIONS`. */
export const COMPASS = 'nesw';

/** The directions as links number them. 0 is none, and adding 5 announces a count of two digits. */
const LINK_COMPASS = ' nswe';

export const arrows = withGaps({
  firstGap: 'a',
  read(first, reader) {
    if (first === '+' || first === ' ') return ['x'];
    if (!/\d/.test(first)) throw reader.unexpected(first);
    const code = Number(first);
    const amount = reader.rest.startsWith('.') ? reader.take() && '?' : reader.number(16, code < 5 ? 1 : 2);
    if (code % 5 > 0) return [amount + LINK_COMPASS[code % 5]];
    if (amount === '?') return ['x'];
    throw invalid(`This link has a ${amount} without an arrow.`);
  },
  write(tokens, index) {
    const token = tokens[index];
    const code = Math.max(0, LINK_COMPASS.indexOf(token.slice(-1)));
    const digits = /^\d/.test(token) ? parseInt(token).toString(16) : '.';
    return digits.length > 2 ? undefined : [(digits.length > 1 ? code + 5 : code) + digits, 1];
  },
});
