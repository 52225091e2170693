import type { TokenGrid } from '../../codecs/alphabet.js';
import { gridOf, totalOf } from '../../generator/grids.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import type { Values } from '../../model/marks.js';
import { numberlink } from './index.js';

const MOVES_PER_CELL = 200;
const SHORTEST = 3;

/** Covers the board with lines that never run beside themselves. An end swallows a line, or steals that line's end. */
function tautPaths({ board, random }: Order): Position[][] {
  const cells = board.all('cells');
  const pathAt = cells.map((cell) => [cell]);
  const around = cells.map((cell) => board.neighbours(cell));
  const contacts = (part: Position[], path: Position[]): number =>
    part.flatMap((cell) => around[cell]).filter((next) => pathAt[next] === path).length;
  for (let moves = MOVES_PER_CELL * cells.length; moves > 0; moves--) {
    const path = random.pick(pathAt).reverse();
    const next = random.pick(around[path[path.length - 1]]);
    const other = pathAt[next];
    if (other === path || (other[0] !== next && other.reverse()[0] !== next)) continue;
    const part = [other, [next]].find((taken) => contacts(taken, path) === 1) ?? [];
    for (const cell of other.splice(0, part.length)) {
      path.push(cell);
      pathAt[cell] = path;
    }
  }
  return [...new Set(pathAt)];
}

function linesAlong(board: Board, paths: Position[][]): Values {
  const pathAt = new Map(paths.flatMap((path) => path.map((cell) => [cell, path] as const)));
  const lines = new Int16Array(board.size);
  for (const edge of board.innerEdges()) {
    const [one, other] = board.cellsBeside(edge);
    lines[edge] = Number(pathAt.get(one) === pathAt.get(other));
  }
  return lines;
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: numberlink,
  size: [7, 7],
  minSide: 4,
  maxSide: 10,
  layOut: ({ board }) => ({ grid: gridOf(board) }),

  fill(_layout, order) {
    const paths = tautPaths(order);
    return paths.every((path) => path.length >= SHORTEST) ? linesAlong(order.board, paths) : undefined;
  },

  derive({ answer }, { board }) {
    const paths = new DisjointSets(board.size);
    for (const edge of board.innerEdges()) {
      if (answer[edge]) paths.join(...(board.cellsBeside(edge) as [Position, Position]));
    }
    const ends = board.all('cells').filter((cell) => totalOf(answer, board.edgesAround(cell)) === 1);
    const inOrder = [...new Set(ends.map((cell) => paths.find(cell)))];
    return {
      grid: gridOf(board, (cell) => (ends.includes(cell) ? String(inOrder.indexOf(paths.find(cell)) + 1) : '')),
    };
  },
};
