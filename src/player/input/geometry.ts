import { range, type Board } from '../../model/board.js';
import { DIRECTIONS, type Offset, type Point, type Position } from '../../model/coord.js';
import { cellAt } from '../../scene/extent.js';

/** The part of a gesture that follows the press. */
export interface Stroke {
  move(point: Point): void;
  end?(): void;
}

/** Lines join cells or corners. */
export type NodeLayer = 'cells' | 'corners';

export function distance([x1, y1]: Point, [x2, y2]: Point): number {
  return Math.hypot(x2 - x1, y2 - y1);
}

/** Points close together on the way to `to`, so that a fast drag skips nothing. */
export function pointsBetween(from: Point, to: Point): Point[] {
  const steps = Math.ceil(distance(from, to) * 8);
  const along = (axis: 0 | 1, step: number): number => from[axis] + ((to[axis] - from[axis]) * step) / steps;
  return range(steps, 1).map((step) => [along(0, step), along(1, step)]);
}

/** A stroke that visits every point on its way. */
export function strokeOver(start: Point, visit: (passed: Point) => void): Stroke {
  let last = start;
  return {
    move(point) {
      for (const passed of pointsBetween(last, point)) visit(passed);
      last = point;
    },
  };
}

/** A stroke that visits every cell that it is dragged over, most of them several times. */
export function strokeOverCells(board: Board, start: Point, visit: (cell: Position) => void): Stroke {
  return strokeOver(start, (passed) => {
    const cell = cellAt(board, passed);
    // A cell's corners do not count, so that a diagonal drag takes only the diagonal.
    if (cell !== undefined && distance(board.centre(cell), passed) < 0.52) visit(cell);
  });
}

export function nearestNode(board: Board, layer: NodeLayer, [x, y]: Point): Position {
  const snap = (along: number, size: number): number =>
    Math.max(0, Math.min(size - 1, layer === 'cells' ? Math.floor(along) : Math.round(along)));
  return board.position(layer, snap(y, board.heightOf(layer)), snap(x, board.widthOf(layer)));
}

/** The next cell or corner, and the edge that a line to it would mark. */
export function stepFrom(board: Board, node: Position, [down, right]: Offset): [Position, Position] | undefined {
  const { layer, row, col } = board.coord(node);
  if (!board.contains(row + down, col + right, layer)) return undefined;
  const edge =
    layer === 'cells'
      ? board.position(down ? 'edgesH' : 'edgesV', row + Math.max(down, 0), col + Math.max(right, 0))
      : board.position(down ? 'edgesV' : 'edgesH', row + Math.min(down, 0), col + Math.min(right, 0));
  return [board.position(layer, row + down, col + right), edge];
}

/** The edges that lines from a cell or a corner would mark. */
export function edgesFrom(board: Board, node: Position): Position[] {
  return DIRECTIONS.flatMap((way) => stepFrom(board, node, way)?.[1] ?? []);
}

/** The edge whose middle is nearest to the point, of those that are accepted and within reach. */
export function nearestEdge(
  board: Board,
  point: Point,
  reach: number,
  accepts: (edge: Position) => boolean,
): Position | undefined {
  const away = (edge: Position): number => distance(board.centre(edge), point);
  const edges = board.edgesAround(nearestNode(board, 'cells', point));
  return edges.filter((edge) => accepts(edge) && away(edge) < reach).sort((a, b) => away(a) - away(b))[0];
}

/** How far a point is from the nearest grid line, at most 0.5. */
export function depthInCell(point: Point): number {
  return Math.min(...point.map((along) => Math.abs(along - Math.round(along))));
}
