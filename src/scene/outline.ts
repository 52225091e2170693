import type { Board } from '../model/board.js';
import { DIRECTIONS, type Point, type Position, type Region } from '../model/coord.js';
import { polyline } from './shape.js';

/**
 * The corners of each closed outline of some cells, `inset` inside them, with the cells on the right hand. The first
 * outline ends at the top left corner of the first cell.
 */
export function outlines(board: Board, region: Iterable<Position>, inset = 0): Point[][] {
  const cells = new Set([...region].filter((cell) => cell < board.rows * board.cols).sort((a, b) => a - b));
  const beside = (cell: Position, side: number): Position | undefined => {
    const next = board.step(cell, DIRECTIONS[side]);
    return next !== undefined && cells.has(next) ? next : undefined;
  };
  const walked = new Set<number>();

  function walk(cell: Position, side: number): Point[] {
    const corners: Point[] = [];
    while (!walked.has(cell * 4 + side)) {
      walked.add(cell * 4 + side);
      const heading = (side + 1) % 4;
      const ahead = beside(cell, heading);
      const diagonal = ahead === undefined ? undefined : beside(ahead, side);
      if (ahead !== undefined && diagonal === undefined) {
        cell = ahead;
        continue;
      }
      const [x, y] = board.centre(cell);
      const [outward, forward] = [0.5 - inset, diagonal === undefined ? 0.5 - inset : 0.5 + inset];
      const [[outY, outX], [onY, onX]] = [DIRECTIONS[side], DIRECTIONS[heading]];
      corners.push([x + outX * outward + onX * forward, y + outY * outward + onY * forward]);
      [cell, side] = diagonal === undefined ? [cell, heading] : [diagonal, (side + 3) % 4];
    }
    return corners;
  }

  // Every outline has a stretch along the top of some cell.
  const found: Point[][] = [];
  for (const cell of cells) if (beside(cell, 0) === undefined && !walked.has(cell * 4)) found.push(walk(cell, 0));
  return found;
}

export function closedPaths(loops: readonly Point[][]): string {
  return loops.map((corners) => polyline(corners, true)).join('');
}

export function outlinePath(board: Board, region: Iterable<Position>, inset = 0): string {
  return closedPaths(outlines(board, region, inset));
}

/** Halfway between the first and the last position of a straight run. */
export function middleOf(board: Board, run: Region): Point {
  const [[x, y], [endX, endY]] = [board.centre(run[0]), board.centre(run[run.length - 1])];
  return [(x + endX) / 2, (y + endY) / 2];
}

/** A line along an edge, or across it from one cell's centre to the other's, `aside` cells off its axis. */
export function edgePath(board: Board, edge: Position, route: 'along' | 'across', aside = 0): string {
  const [x, y] = board.centre(edge);
  const level = (board.layerOf(edge) === 'edgesH') === (route === 'along');
  return polyline([-0.5, 0.5].map((end) => (level ? [x + end, y + aside] : [x + aside, y + end])));
}
