import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import { cellsInDoubt, gridOf, spareTokens } from '../../generator/grids.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { range, type Board } from '../../model/board.js';
import { DIRECTIONS, type Point, type Position, type Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { shakashaka } from './index.js';

/** Clockwise from the top left, as the triangles are numbered. */
const CORNERS: readonly Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const TRIES_PER_CELL = 6;
const LONGEST_SIDE = 4;

/** The marks of a rectangle on its tip, in the square whose top left cell is given. Empty if it leaves the board. */
function tilted(board: Board, first: Position, left: number, right: number): [Position, number][] {
  const { row, col } = board.coord(first);
  const side = left + right;
  if (!board.contains(row + side - 1, col + side - 1)) return [];
  const isOutside = (x: number, y: number): boolean =>
    x + y < left || x + y > left + 2 * right || Math.abs(x - y) > left;
  return board.block(row, col, side, side).flatMap((cell, index): [Position, number][] => {
    const outside = CORNERS.map(([x, y]) => isOutside((index % side) + x, Math.floor(index / side) + y));
    return outside.filter(Boolean).length > 1 ? [] : [[cell, outside.indexOf(true) + 1]];
  });
}

/** The tilted rectangle that a triangle borders. A triangle covers two sides of its cell. */
function areaAt(board: Board, answer: Values, first: Position): Region {
  const area = new Set([first]);
  for (const cell of area) {
    const open = DIRECTIONS.filter(
      (_, side) => !answer[cell] || ![side + 1, ((side + 1) % 4) + 1].includes(answer[cell]),
    );
    for (const next of board.neighbours(cell, open)) area.add(next);
  }
  return [...area];
}

/** Adds tilted rectangles until no more fit, and white strips between them. The cells without a mark are black. */
function withRectangles(
  { board, random }: Order,
  marks = new Map<Position, number>(),
  blacks: Region = [],
): Map<Position, number> {
  const cells = board.all('cells').filter((cell) => !blacks.includes(cell));
  for (let tries = TRIES_PER_CELL * cells.length; tries > 0; tries--) {
    const [left, right] = range(2).map(() => random.between(1, LONGEST_SIDE));
    const shape = tilted(board, random.pick(cells), left, right);
    if (shape.every(([cell]) => !marks.has(cell) && !blacks.includes(cell)))
      for (const [cell, mark] of shape) marks.set(cell, mark);
  }
  const whites = new Set<Position>();
  for (const cell of random.shuffled(cells.filter((other) => !marks.has(other)))) {
    const bends = CORNERS.some(([x, y]) => {
      const [down, right] = [2 * y - 1, 2 * x - 1];
      const others = [board.step(cell, [down, 0]), board.step(cell, [0, right]), board.step(cell, [down, right])];
      return others.filter((other) => whites.has(other ?? -1)).length > 1;
    });
    if (!bends) whites.add(cell);
  }
  for (const cell of whites) marks.set(cell, 0);
  return marks;
}

const wallsBetween = (board: Board, marks: Map<Position, number>): { grid: TokenGrid } => ({
  grid: gridOf(board, (cell) => (marks.has(cell) ? '' : 'x')),
});

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: shakashaka,
  size: [10, 10],
  minSide: 4,
  maxSide: 30,
  density: 0.4,

  layOut: (order) => wallsBetween(order.board, withRectangles(order)),

  derive({ layout, answer }, { board }) {
    const tokens = cellsOf(layout.grid);
    const trianglesBy = (cell: Position): number => board.neighbours(cell).filter((next) => answer[next] > 0).length;
    return { grid: gridOf(board, (cell) => tokens[cell] && String(trianglesBy(cell))) };
  },

  /** Blackens a cell in doubt, and lays the rectangles around it anew. */
  mend({ layout, answer }, rival, order) {
    const { board, random } = order;
    const doubt = random.pick(cellsInDoubt(board, answer, rival));
    const near = [doubt, ...board.neighbours(doubt)];
    const triangles = board.all('cells').filter((cell) => answer[cell] > 0);
    const kept = triangles
      .map((cell) => areaAt(board, answer, cell))
      .filter((area) => !near.some((cell) => area.includes(cell)));
    const tokens = cellsOf(layout.grid);
    const blacks = board.all('cells').filter((cell) => cell === doubt || (tokens[cell] && !near.includes(cell)));
    const marks = withRectangles(order, new Map(kept.flat().map((cell) => [cell, answer[cell]])), blacks);
    return { layout: wallsBetween(board, marks), answer: answer.map((_, position) => marks.get(position) ?? 0) };
  },

  spares: (clues) => spareTokens(clues, 'x'),
};
