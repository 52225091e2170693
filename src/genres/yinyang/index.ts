import { cellsOf, type Alphabet } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { stones } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { MarkStyle } from '../../model/pen.js';
import { t } from '../../model/phrase.js';
import { arcs } from '../../rules/regions/arcs.js';
import { givenAt } from '../../rules/values/given.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { boardFor } from '../shared/clues.js';
import { allConnected, noBlocks, noCheckerboards, rimOf } from '../shared/shading.js';

const CLUES: Alphabet = { pattern: /^[wb]$/, expected: 'w for a white stone or b for a black one' };

const data = record({ grid: tokenGrid(CLUES) });

const WHITE: MarkStyle = { value: 0, name: t`white`, glyph: 'white-stone' };
const BLACK: MarkStyle = { value: 1, name: t`black`, glyph: 'black-stone' };

/** The two colours cannot cross, neither within a block nor on their ways from rim to rim. */
function noCrossings(board: Board): Constraint[] {
  if (board.rows < 2 || board.cols < 2) return [];
  const orElse = t`or one colour would cut the other in two`;
  const rim = arcs({
    role: 'rim',
    region: rimOf(board),
    wording: () => ({
      name: t`the rim`,
      demand: t`the colour may change only twice round the rim, ${orElse}.`,
    }),
  });
  return [...noCheckerboards(board, orElse), rim];
}

export const yinyang: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.yinyang,
  rules:
    'Put a black or a white stone in every cell. All black stones must be connected, and so must all white stones. ' +
    'No 2×2 block may be all one colour.',
  data,
  texts: { yinyang: gridText(CLUES) },
  link: gridLink(stones),

  design({ grid }) {
    const board = boardFor(grid);
    const givens = cellsOf(grid).flatMap((token, cell) => {
      const { value, name } = token === 'b' ? BLACK : WHITE;
      return token ? givenAt(board, cell, value, name) : [];
    });
    const rules = [t`white stones`, t`black stones`].flatMap((name, value) => [
      ...noBlocks(board, value, name),
      allConnected(board, value, name),
    ]);
    return {
      board,
      constraints: [...givens, ...rules],
      implied: () => noCrossings(board),
      pens: [{ type: 'paint', marks: [BLACK, WHITE] }],
    };
  },
};
