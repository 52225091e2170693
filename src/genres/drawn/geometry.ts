import { range, type Board } from '../../model/board.js';
import { LAYERS, type Point, type Position } from '../../model/coord.js';

export type Segment = readonly [Point, Point];

/** Clockwise about [0, 0]. */
export function turn([x, y]: Point, degrees: number): Point {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [x * cos - y * sin, x * sin + y * cos];
}

/** A direction on a board that is turned, and then perhaps mirrored. */
export function shownWay(way: number, { angle = 0, mirrored }: { angle?: number; mirrored?: boolean }): number {
  return mirrored ? 180 - way - angle : way + angle;
}

export const shift = ([x, y]: Point, [dx, dy]: Point): Point => [x + dx, y + dy];

/** The point a share of the way from one to the other. */
export function between([x1, y1]: Point, [x2, y2]: Point, share = 0.5): Point {
  return [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share];
}

/** Points from x and y in turn, in hundredths of a cell. */
export function points(...numbers: number[]): Point[] {
  return range(numbers.length / 2).map((index) => [numbers[2 * index] / 100, numbers[2 * index + 1] / 100]);
}

/** Points on a circle, close enough to pass for its arc. Angles are clockwise from the right. */
export function arc(radius: number, from: number, to: number, centre: Point = [0, 0]): Point[] {
  return range(17).map((step) => shift(turn([radius, 0], from + ((to - from) * step) / 16), centre));
}

/** The outline of an arrow that points right, in hundredths of a cell. Widths are measured from its axis. */
export function arrowOutline(tail: number, tip: number, shaft: number, head: number, headLength: number): Point[] {
  const neck = tip - headLength;
  return points(tail, shaft, neck, shaft, neck, head, tip, 0, neck, -head, neck, -shaft, tail, -shaft);
}

/** Joins the segments that continue one another in a straight line. */
export function straightRuns(segments: readonly Segment[]): Segment[] {
  const order = (a: Point, b: Point): number => a[0] - b[0] || a[1] - b[1];
  const sorted = segments.map((ends) => ends.toSorted(order)).sort(([a], [b]) => order(a, b));
  const byEnd = new Map<string, [Point, Point]>();
  const runs: Segment[] = [];
  for (const [from, to] of sorted) {
    const slope = Math.round(1000 * Math.atan2(to[1] - from[1], to[0] - from[0]));
    const continued = byEnd.get(`${from} ${slope}`);
    const run = continued ?? [from, to];
    if (!continued) runs.push(run);
    byEnd.delete(`${from} ${slope}`);
    run[1] = to;
    byEnd.set(`${to} ${slope}`, run);
  }
  return runs;
}

/** The cell, edge or corner whose middle is exactly there. */
export function positionAt(board: Board, [x, y]: Point): Position | undefined {
  if (!Number.isInteger(2 * x) || !Number.isInteger(2 * y)) return undefined;
  const layer = LAYERS[2 * Number(Number.isInteger(x)) + Number(Number.isInteger(y))];
  const [row, col] = [Math.floor(y), Math.floor(x)];
  return board.contains(row, col, layer) ? board.position(layer, row, col) : undefined;
}

export const centreOfCellAt = ([x, y]: Point): Point => [Math.floor(x) + 0.5, Math.floor(y) + 0.5];

/** The middle of each step of a line, where a step is as long as a cell's side or diagonal, or shorter. */
export function stepsAlong(line: readonly Point[]): Point[] {
  return line.slice(1).flatMap((to, index) => {
    const from = line[index];
    const steps = Math.ceil(Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])));
    // Rounded, as a third of three must come out as exactly one.
    const round = (value: number): number => Math.round(value * 1000) / 1000;
    return range(steps).map((step): Point => {
      const [x, y] = between(from, to, (step + 0.5) / steps);
      return [round(x), round(y)];
    });
  });
}
