import { cellsOf, type Alphabet } from '../../codecs/alphabet.js';
import { flag, optional, record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLines, type TextCodec } from '../../codecs/text.js';
import { range, type Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { invalid } from '../../model/errors.js';
import type { PaintPen } from '../../model/pen.js';
import { t, type Text } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { forbidden } from '../../rules/values/forbidden.js';
import { unlike } from '../../rules/values/unlike.js';
import { givenAt } from '../../rules/values/given.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { boardFor, columnsOf, linesOf, rowsOf, type NamedRegion } from '../shared/clues.js';

const DIGITS: Alphabet = { pattern: /^[01]$/, expected: '0 or 1' };
const TEXT_DIGITS: Alphabet = { pattern: /^[012]$/, expected: '0 and 1, or 1 and 2' };

const data = record({ grid: tokenGrid(DIGITS), distinctLines: optional(flag, true) });
type Clues = ValueOf<typeof data>;

const RULES =
  'Fill every cell with 0 or 1. Each row and column has as many 0s as 1s, and never three equal digits in a row.';
const RULES_WITH_DISTINCT_LINES = `${RULES} No two rows are the same, and no two columns.`;

const TRIPLES = [
  [0, 0, 0],
  [1, 1, 1],
];

const PEN: PaintPen = {
  type: 'paint',
  marks: [1, 0].map((value) => ({ value, name: String(value), glyph: 'digit' })),
};

function layout(distinctLines: boolean): TextCodec<Clues> {
  return {
    read(reader) {
      const grid = reader.grid(TEXT_DIGITS);
      const tokens = cellsOf(grid);
      if (!tokens.includes('2')) return { grid, distinctLines };
      if (tokens.includes('0')) throw invalid('This grid has 0, 1 and 2. Use 0 and 1, or 1 and 2.');
      return { grid: grid.map((row) => row.map((token) => token && String(Number(token) - 1))), distinctLines };
    },
    write: (clues) => (clues.distinctLines === distinctLines ? gridLines(clues.grid) : undefined),
  };
}

function balanced({ region, name }: NamedRegion): Constraint {
  const half = region.length / 2;
  return count({
    role: 'line',
    region,
    min: half,
    max: half,
    wording: () => ({
      name,
      demand: t`${name} needs ${half} of each digit.`,
      broken: ({ kind }) => t`${name} has too many ${kind === 'too-many' ? 1 : 0}s.`,
    }),
  });
}

function noTriples({ region, name }: NamedRegion): Constraint[] {
  return range(region.length - 2).map((start) =>
    forbidden({
      role: 'triple',
      region: region.slice(start, start + 3),
      patterns: TRIPLES,
      wording: () => ({
        name,
        demand: t`three equal digits may not stand together in ${name}.`,
        broken: ({ value = 0 }) => t`${name} has three ${value}s together.`,
      }),
    }),
  );
}

function allUnlike(board: Board, lines: NamedRegion[], kind: Text): Constraint {
  const nameOf = (cells: readonly number[]): Text =>
    lines.find(({ region }) => cells.every((cell) => region.includes(cell)))?.name ?? '';
  return unlike({
    role: 'unlike',
    region: board.all('cells'),
    lines: lines.map(({ region }) => region),
    wording: () => ({
      name: t`the ${kind}`,
      demand: t`no two ${kind} may be the same.`,
      broken: ({ at }) => t`${nameOf(at.slice(0, at.length / 2))} and ${nameOf(at.slice(at.length / 2))} are the same.`,
    }),
  });
}

export const takuzu: Genre<Clues> = {
  ...CATALOGUE.takuzu,
  rules: RULES_WITH_DISTINCT_LINES,
  data,
  texts: { takuzu: layout(true), unruly: layout(false) },

  design({ grid, distinctLines }) {
    const board = boardFor(grid);
    if (board.rows % 2 || board.cols % 2) {
      throw invalid(`A Takuzu needs an even number of rows and of columns, not ${board.rows}×${board.cols}.`);
    }
    const constraints = [
      ...cellsOf(grid).flatMap((token, cell) => (token ? givenAt(board, cell, Number(token)) : [])),
      ...linesOf(board).flatMap(noTriples),
      ...linesOf(board).map(balanced),
    ];
    if (distinctLines) {
      constraints.push(allUnlike(board, rowsOf(board), t`rows`), allUnlike(board, columnsOf(board), t`columns`));
    }
    return { board, constraints, pens: [PEN], rules: distinctLines ? RULES_WITH_DISTINCT_LINES : RULES };
  },
};
