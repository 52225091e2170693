const written = (text, style = 1) => ({ number: [text.toUpperCase(), style, '1'] });

/** Digits as they are, and an `x` as a black cell. */
function digitOrBlack(token) {
  const digit = token.replace('x', '');
  return digit === token ? written(digit) : { surface: 4, ...(digit && written(digit, 4)) };
}

/** The entries of `DRAWINGS` for genres of numbers and letters. */
export const NUMBER_DRAWINGS = {
  easyasabc: { cells: 'letters', clue: written },
  futoshiki: { cells: 'numbers', clue: written },
  hidato: { cells: 'numbers', clue: digitOrBlack },
  ripple: { cells: 'numbers', clue: written },
  str8ts: { cells: 'numbers', clue: digitOrBlack },
};
