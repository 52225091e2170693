import type { Board } from '../model/board.js';
import type { Point, Position, Region } from '../model/coord.js';
import { MAX_SIDE } from '../model/limits.js';
import type { LineLook, Look } from '../model/look.js';
import { layOutLabel } from './lettering.js';
import type { Box } from './shape.js';

/** Room for the outer border, and for a line or a cursor on it. */
const MARGIN = 0.2;

export const LINE_WIDTH = 0.1;

export function pointsOf(board: Board, look: LineLook, region: Region): readonly Point[] {
  return look.points ?? region.map((position) => board.centre(position));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

function boxAround(points: readonly Point[], reach = 0): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return [left - reach, top - reach, right + reach, bottom + reach];
}

function turned([left, top, right, bottom]: Box, [x, y]: Point, angle = 0): Box {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return boxAround(
    [left - x, right - x].flatMap((dx) =>
      [top - y, bottom - y].map((dy): Point => [x + dx * cos - dy * sin, y + dx * sin + dy * cos]),
    ),
  );
}

/** The box around a look that is placed by points. The other looks keep to their cells. */
export function boxOf(board: Board, look: Look, region: Region): Box | undefined {
  switch (look.type) {
    case 'label':
      return turned(layOutLabel(look).box, look.at, look.angle);
    case 'line':
      return boxAround(pointsOf(board, look, region), (look.width ?? LINE_WIDTH) / 2);
    case 'glyph':
      return boxAround([look.at], 0.45);
    case 'dot': {
      const [[x, y], across, down] = [look.at, look.width / 2, (look.height ?? look.width) / 2];
      return turned([x - across, y - down, x + across, y + down], look.at, look.angle);
    }
  }
}

/** The whole picture: the board, the boxes and a margin. A stray look widens it only so far. */
export function boundsOf(board: Board, boxes: readonly Box[]): Box {
  const within = (value: number): number => clamp(value || 0, -MAX_SIDE, 2 * MAX_SIDE);
  const corners = [...boxes, [0, 0, board.cols, board.rows]].flatMap((box) =>
    [0, 2].map((end): Point => [within(box[end]), within(box[end + 1])]),
  );
  return boxAround(corners, MARGIN);
}

export function cellAt(board: Board, [x, y]: Point): Position | undefined {
  const [row, col] = [Math.floor(y), Math.floor(x)];
  return board.contains(row, col) ? board.cell(row, col) : undefined;
}

/** Whether all of a box lies under fog. What lies outside the board never does. */
export function isUnderFog(board: Board, box: Box, fogged: ReadonlySet<Position>): boolean {
  const slack = 0.03;
  for (let row = Math.floor(box[1] + slack); row <= Math.max(box[1] + slack, box[3] - slack); row++) {
    for (let col = Math.floor(box[0] + slack); col <= Math.max(box[0] + slack, box[2] - slack); col++) {
      if (!board.contains(row, col) || !fogged.has(board.cell(row, col))) return false;
    }
  }
  return true;
}
