import { cellsOf, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import type { Narrowed } from '../../model/narrowing.js';
import type { LinePen } from '../../model/pen.js';
import { say, t } from '../../model/phrase.js';
import type { Design } from '../../model/puzzle.js';
import { count } from '../../rules/counting/count.js';
import { forest } from '../../rules/loops/forest.js';
import { pairsApart } from '../../rules/loops/pairs.js';
import { table, type Allows } from '../../rules/values/table.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { loopBoard } from '../shared/loops.js';
import { narrowingsFor } from './narrowings.js';

const ENDS: Alphabet = { pattern: /^[1-9]\d{0,3}$/, expected: 'a number from 1' };

const data = record({ grid: tokenGrid(ENDS) });

const LINES: LinePen = { type: 'lines', route: 'across', names: [t`not on a line`, t`on a line`] };

const THROUGH_OR_NOT: Allows = (north, east, south, west) => [0, 2].includes(north + east + south + west);

/** The cells of each number. One that still lacks its partner is allowed, as the puzzle may be half drawn. */
function pairsIn(board: Board, tokens: readonly Token[]): Region[] {
  const pairs = new Map<Token, Region>();
  tokens.forEach((token, cell) => {
    if (!token) return;
    const cells = [...(pairs.get(token) ?? []), cell];
    if (cells.length > 2)
      throw invalid(say(t`The ${token} at ${board.name(cell)} is the third; a number comes twice.`));
    pairs.set(token, cells);
  });
  return [...pairs.values()];
}

function lineEnd(board: Board, cell: Position, text: Token): Constraint {
  const at = board.centre(cell);
  return count({
    role: 'end',
    region: board.edgesAround(cell).filter((edge) => board.isFloor(edge)),
    min: 1,
    max: 1,
    about: cell,
    // The disc keeps the line off the number.
    looks: [
      { type: 'dot', at, width: 0.82, fill: 'paper', outline: 'grid', plane: 'top' },
      { type: 'label', text, at, size: 0.6, maxWidth: 0.66, bold: true, plane: 'top' },
    ],
    wording() {
      const name = t`the ${text} at ${board.name(cell)}`;
      return { name, demand: t`exactly one line must leave ${name}.` };
    },
  });
}

function noLooseEnd(board: Board, cell: Position): Constraint {
  return table({
    role: 'cell',
    region: board.edgesAround(cell),
    allows: THROUGH_OR_NOT,
    about: cell,
    wording: () => ({
      name: board.name(cell),
      demand: t`a line can neither end nor branch at ${board.name(cell)}.`,
      broken: ({ at: [, ...lines] }) =>
        lines.length > 2
          ? t`the line branches at ${board.name(cell)}.`
          : t`the line at ${board.name(cell)} comes to a dead end.`,
    }),
  });
}

function likeToLike(board: Board, tokens: readonly Token[], pairs: readonly Region[]): Constraint {
  return pairsApart({
    role: 'pairs',
    board,
    region: board.floor(),
    pairs,
    wording: () => ({
      name: t`the pairs of numbers`,
      demand: t`a line must join two equal numbers.`,
      broken: ({ at: [one, other] }) =>
        t`a line joins the ${tokens[one]} at ${board.name(one)} to the ${tokens[other]} at ${board.name(other)}.`,
      because: { mismatch: t`a line there would join two different numbers` },
    }),
  });
}

function noLoops(board: Board): Constraint {
  const region = board.floor();
  return forest({
    role: 'no-loop',
    region,
    nodeCount: board.rows * board.cols,
    links: region.map((position) => ({ position, value: 1, ends: board.cellsBeside(position) })),
    wording: () => ({
      name: t`the lines`,
      demand: t`no line may close into a loop.`,
      broken: ({ at }) => t`the line through ${board.name(board.cellsBeside(at[0])[0])} closes into a loop.`,
      because: { cycle: t`a line may not close into a loop` },
    }),
  });
}

export const numberlink: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.numberlink,
  rules:
    'Join each pair of equal numbers with a line through the centres of cells. ' +
    'Lines never branch, cross or share a cell, and never pass through a number. They need not fill the board.',
  data,
  texts: { numberlink: gridText(ENDS) },
  link: gridLink(numbers),

  design({ grid }) {
    const board = loopBoard(grid);
    const tokens = cellsOf(grid);
    const pairs = pairsIn(board, tokens);
    const cells = tokens.map((token, cell) => (token ? lineEnd(board, cell, token) : noLooseEnd(board, cell)));
    const design: Design & Narrowed = {
      board,
      constraints: [...cells, likeToLike(board, tokens, pairs), noLoops(board)],
      narrowings: narrowingsFor({ board, pairs }),
      pens: [LINES],
      grid: 'dashes',
      blanksAreZero: true,
    };
    return design;
  },
};
