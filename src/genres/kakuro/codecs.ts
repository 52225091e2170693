import { cellsOf, toGrid, type Alphabet, type Token, type TokenGrid } from '../../codecs/alphabet.js';
import type { LinkCodec, LinkReader } from '../../codecs/link.js';
import { withGaps } from '../../codecs/packings.js';
import { gridLines, type TextCodec } from '../../codecs/text.js';
import { range } from '../../model/board.js';

const BLOCK = 'x';

/** Clues such as `3,17`, and one other token. A 0 is no total, and a backslash may stand for the comma. */
function cluesAnd(other: Token, meaning: string, noTotals: Token): Alphabet {
  return {
    pattern: new RegExp(`^(${other}|([1-9]|[1-3]\\d|4[0-5])?,([1-9]|[1-3]\\d|4[0-5])?)$`),
    expected: `totals up to 45 as down,across, or ${other} for ${meaning}`,
    // In steps, as WebKit takes a pattern that starts with `(^0)?` to be anchored.
    respell: (token) => token.replace('\\', ',').replace(/^0,/, ',').replace(/,0$/, ',').replace(/^,$/, noTotals),
  };
}

export const CELLS = cluesAnd(BLOCK, 'a block', BLOCK);

const TEXT_CELLS = cluesAnd('0', 'a cell to fill', '');

/** 0 where there is none. */
export function totalsOf(token: Token): [down: number, across: number] {
  const [down, across] = token.split(',').map(Number);
  return [down || 0, across || 0];
}

function blockWith(down: number, across: number): Token {
  return down || across ? `${down || ''},${across || ''}` : BLOCK;
}

/** Grid text marks the cells to fill and leaves the blocks empty, where our JSON does the opposite. */
function swapBlanks(grid: TokenGrid, marked: Token, blank: Token): TokenGrid {
  return grid.map((row) => row.map((token) => (token === marked ? '' : token || blank)));
}

export const text: TextCodec<{ grid: TokenGrid }> = {
  read: (reader) => ({ grid: swapBlanks(reader.grid(TEXT_CELLS), '0', BLOCK) }),
  write: ({ grid }) => gridLines(swapBlanks(grid, BLOCK, '0')),
};

/** A total's character in a link is at its index. */
const LINK_TOTALS = '-123456789abcdefghijABCDEFGHIJKLMNOPQRSTUVWXYZ';

function readTotal(character: string, reader: LinkReader): number {
  const total = character === '0' ? 0 : LINK_TOTALS.indexOf(character);
  if (total < 0) throw reader.unexpected(character);
  return total;
}

const innerCells = withGaps({
  firstGap: 'k',
  read: (first, reader) => [
    first === '.' ? BLOCK : blockWith(readTotal(first, reader), readTotal(reader.take(), reader)),
  ],
  write: (tokens, index) => [
    tokens[index] === BLOCK
      ? '.'
      : totalsOf(tokens[index])
          .map((total) => LINK_TOTALS[total])
          .join(''),
    1,
  ],
});

/** A link's size leaves out the top row and the left column. Their totals come last, one for each run that they start. */
export const link: LinkCodec<{ grid: TokenGrid }> = {
  read(reader) {
    const inner = toGrid(innerCells.read(reader, reader.rows * reader.cols), reader.cols);
    const totalBefore = (token: Token): number => (token || reader.isBlank ? 0 : readTotal(reader.take(), reader));
    const top = [BLOCK, ...inner[0].map((token) => blockWith(totalBefore(token), 0))];
    return { grid: [top, ...inner.map((row) => [blockWith(0, totalBefore(row[0])), ...row])] };
  },
  write({ grid: [top, ...rows] }) {
    const cols = top.length - 1;
    if (!cols || !rows.length || top.includes('') || rows.some((row) => !row[0])) return undefined;
    const rim = [
      ...range(cols, 1).map((col) => (rows[0][col] ? '' : LINK_TOTALS[totalsOf(top[col])[0]])),
      ...rows.map((row) => (row[1] ? '' : LINK_TOTALS[totalsOf(row[0])[1]])),
    ];
    return { rows: rows.length, cols, body: innerCells.write(cellsOf(rows.map((row) => row.slice(1)))) + rim.join('') };
  },
};
