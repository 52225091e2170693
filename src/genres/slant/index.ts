import { cellsOf, toGrid, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { smallNumbers } from '../../codecs/packings.js';
import { Board, range } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Point, Position } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import type { Drawing, Look } from '../../model/look.js';
import type { PaintPen } from '../../model/pen.js';
import { counted, t } from '../../model/phrase.js';
import { matches } from '../../rules/counting/matches.js';
import { forest, type Link } from '../../rules/loops/forest.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { quarterTurned } from '../shared/polygons.js';

export const CLUES: Alphabet = { pattern: /^[0-4?]$/, expected: '0 to 4, or ?' };

/** The grid has a clue for each corner, so it is one longer and one wider than the board. */
const data = record({ grid: tokenGrid(CLUES) });

const [FALLING, RISING] = [0, 1];
const BAR: readonly Point[] = [
  [-0.465, -0.535],
  [0.535, 0.465],
  [0.465, 0.535],
  [-0.535, -0.465],
];

const SLANTS: PaintPen = {
  type: 'paint',
  marks: [
    { value: FALLING, name: t`a falling diagonal`, glyph: [BAR], character: '╲' },
    { value: RISING, name: t`a rising diagonal`, glyph: [quarterTurned(BAR, 1)], character: '╱' },
  ],
};

/** The cells around a corner, each with the diagonal that touches it. */
export function diagonalsAt(board: Board, corner: Position): Pick<Link, 'position' | 'value'>[] {
  const { row, col } = board.coord(corner);
  return range(4).flatMap((quarter) => {
    const [up, left] = [1 - (quarter >> 1), 1 - (quarter & 1)];
    if (!board.contains(row - up, col - left)) return [];
    return { position: board.cell(row - up, col - left), value: up === left ? FALLING : RISING };
  });
}

const circled = (at: Point, text: Token): Look[] => [
  { type: 'dot', at, width: 0.56, fill: 'paper', outline: 'ink', outlineWidth: 0.03, plane: 'top' },
  { type: 'label', text, at, size: 0.42, bold: true, plane: 'top' },
];

function numberedCorner(board: Board, corner: Position, clue: Token): Constraint {
  const diagonals = diagonalsAt(board, corner);
  const amount = Number(clue);
  return matches({
    role: 'number',
    region: diagonals.map(({ position }) => position),
    wanted: diagonals.map(({ value }) => value),
    amount,
    looks: circled(board.centre(corner), clue),
    dims: true,
    wording() {
      const name = t`the ${clue} at ${board.name(corner)}`;
      const quota = counted(amount, t`diagonal`, t`diagonals`);
      return {
        name,
        demand: amount > 0 ? t`exactly ${quota} must touch ${name}.` : t`no diagonal may touch ${name}.`,
        broken: ({ kind }) =>
          kind === 'too-many' ? t`too many diagonals touch ${name}.` : t`too few diagonals touch ${name}.`,
      };
    },
  });
}

function noLoops(board: Board): Constraint {
  const region = board.all('cells');
  const links = region.flatMap((position): Link[] => {
    const topLeft = position + board.coord(position).row;
    const bottomLeft = topLeft + board.cols + 1;
    return [
      { position, value: FALLING, ends: [topLeft, bottomLeft + 1] },
      { position, value: RISING, ends: [topLeft + 1, bottomLeft] },
    ];
  });
  return forest({
    role: 'no-loop',
    region,
    nodeCount: (board.rows + 1) * (board.cols + 1),
    links,
    wording: () => ({
      name: t`the diagonals`,
      demand: t`the diagonals may form no loop.`,
      broken: ({ at }) => t`the diagonals form a loop through ${board.name(at[0])}.`,
      because: { cycle: t`the other diagonal would close a loop` },
    }),
  });
}

export const slant: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.slant,
  rules:
    'Draw one diagonal in every cell. A number tells how many diagonals touch its corner. ' +
    'The diagonals must never form a closed loop.',
  data,
  texts: {
    slant: {
      read: (reader) => ({ grid: range(reader.rows + 1).map(() => reader.line(CLUES, reader.cols + 1)) }),
      write: ({ grid }) => [[grid.length - 1, grid[0].length - 1], ...grid],
    },
  },
  link: {
    read: (reader) => ({
      grid: toGrid(smallNumbers.read(reader, (reader.rows + 1) * (reader.cols + 1)), reader.cols + 1),
    }),
    write: ({ grid }) => ({
      rows: grid.length - 1,
      cols: grid[0].length - 1,
      body: `${smallNumbers.write(cellsOf(grid))}`,
    }),
  },

  design({ grid }) {
    if (grid.length < 2 || grid[0].length < 2) {
      throw invalid('A Slant grid lists the corners of its cells, so it has at least two rows and two columns.');
    }
    const board = new Board(grid.length - 1, grid[0].length - 1);
    board.setFloor(board.all('cells'));
    const corners = board.all('corners');
    const constraints: Constraint[] = [];
    const drawings: Drawing[] = [];
    cellsOf(grid).forEach((token, index) => {
      if (token === '?') drawings.push({ region: [], looks: circled(board.centre(corners[index]), token) });
      else if (token) constraints.push(numberedCorner(board, corners[index], token));
    });
    return { board, constraints: [...constraints, noLoops(board)], drawings, pens: [SLANTS] };
  },
};
