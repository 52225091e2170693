import { range } from '../../model/board.js';
import { explore } from '../../planner/search.js';
import type { Task } from '../../solver/work.js';
import { DIRECTIONS, DOWN, NOWHERE, RIGHT, opposite } from '../directions.js';
import { distance, type Tiles } from './tile-search.js';

/** The cells in the order in which people fill them: rows from the top, and the last two rows column by column. */
function stagesOf(rows: number, cols: number): number[][] {
  const upper = range(rows - 2).flatMap((row) => [
    ...range(cols - 2, row * cols).map((cell) => [cell]),
    range(2, (row + 1) * cols - 2),
  ]);
  const columns = range(cols, (rows - 2) * cols).map((cell) => [cell, cell + cols]);
  return [...upper, ...columns.slice(0, -2), columns.slice(-2).flat()];
}

function slide(tiles: number[], { steps, gapHome }: Tiles, direction: number): void {
  const gap = tiles.indexOf(gapHome);
  const from = steps[4 * gap + direction];
  [tiles[gap], tiles[from]] = [tiles[from], gapHome];
}

/** The gap's directions in some plan for a board that has one. It places a tile or two at a time, and leaves them be. */
export function* stagedTilePath(board: Tiles): Task<number[]> {
  const { rows, cols, steps, gapHome } = board;
  // The stages leave the gap in the last corner, from where it goes home.
  const toCorner = [
    ...range(cols - 1 - (gapHome % cols)).map(() => RIGHT),
    ...range(rows - 1 - Math.floor(gapHome / cols)).map(() => DOWN),
  ];
  const [tiles, wanted] = [[...board.tiles], range(rows * cols)];
  for (const direction of toCorner) slide(wanted, board, direction);
  const locked = new Set([NOWHERE]);
  const path: number[] = [];
  for (const stage of stagesOf(rows, cols)) {
    const targets = stage.filter((cell) => wanted[cell] !== gapHome);
    const { moves } = yield* explore<number[], number>(
      {
        start: [gapHome, ...targets.map((cell) => wanted[cell])].map((tile) => tiles.indexOf(tile)),
        key: (state) => String.fromCharCode(...state),
        moves: ([gap]) => DIRECTIONS.filter((direction) => !locked.has(steps[4 * gap + direction])),
        apply([gap, ...places], direction) {
          const from = steps[4 * gap + direction];
          return [from, ...places.map((place) => (place === from ? gap : place))];
        },
        isGoal: (state) => targets.every((cell, index) => state[index + 1] === cell),
        estimate: (state) => targets.reduce((sum, cell, index) => sum + distance(cols, cell, state[index + 1]), 0),
      },
      { optimal: false, maxStates: Infinity },
    );
    for (const direction of moves) slide(tiles, board, direction);
    for (const cell of stage) locked.add(cell);
    path.push(...moves);
  }
  return [...path, ...toCorner.reverse().map(opposite)];
}
