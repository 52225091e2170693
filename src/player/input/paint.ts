import { range } from '../../model/board.js';
import type { Point, Position } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import type { PaintPen } from '../../model/pen.js';
import { cellAt } from '../../scene/extent.js';
import { nearestNode, strokeOverCells, type Stroke } from './geometry.js';
import type { Hand, Press } from './hand.js';

/** The value after `value` in a cycle that ends with no mark. A value from outside the cycle gives way to its first. */
export function nextInCycle(cycle: readonly number[], value: number): number {
  return cycle[value === UNDECIDED ? 0 : cycle.indexOf(value) + 1] ?? UNDECIDED;
}

/** The corner of its cell that a point is nearest to, counted clockwise from the top left. */
function cornerAt([x, y]: Point): number {
  const right = Math.round(x % 1);
  return y % 1 < 0.5 ? right : 3 - right;
}

/** What a press makes of a cell. A key presses at no point. */
export function paintedValue(hand: Hand, pen: PaintPen, cell: Position, press: Press, point?: Point): number {
  const { marks, palette, byCorner } = pen;
  const { puzzle } = hand.game;
  const mark = hand.markAt(cell);
  const all = marks.map(({ value }) => value);
  const [chosen, last] = [all[byCorner && point ? cornerAt(point) : hand.brush], all[all.length - 1]];
  if (hand.isSecondary(press)) return nextInCycle([last], mark);
  if (palette || (byCorner && point)) return nextInCycle(press.tap ? [chosen, last] : [chosen], mark);
  // Where every cell needs a mark, the last is more than a note, and a click reaches it too.
  return nextInCycle(press.tap || !puzzle.blanksAreZero ? all : all.slice(0, -1), mark);
}

export function paintStroke(hand: Hand, pen: PaintPen, start: Point, press: Press): Stroke | undefined {
  const { game } = hand;
  const { board } = game.puzzle;
  const first = cellAt(board, start);
  if (first === undefined) return undefined;
  let action: { from: number; to: number } | undefined;

  /** A drag leaves alone the marks that differ from the one it began on. */
  function paint(cell: Position): void {
    if (!hand.isOpen(cell)) return;
    action ??= { from: hand.markAt(cell), to: paintedValue(hand, pen, cell, press, start) };
    if ([action.from, UNDECIDED].includes(hand.markAt(cell))) game.sketch([hand.marking(cell, action.to)]);
  }

  function paintStraight(origin: Position, point: Point): void {
    const [from, to] = [board.coord(origin), board.coord(nearestNode(board, 'cells', point))];
    const [down, right] = [to.row - from.row, to.col - from.col];
    const across = Math.abs(right) >= Math.abs(down);
    const reach = across ? right : down;
    const stride = Math.sign(reach) * (across ? 1 : board.cols);
    const cells = range(Math.abs(reach) + 1).map((index) => origin + index * stride);
    game.cancel();
    for (const cell of cells) paint(cell);
    hand.tip = cells.length > 1 ? { at: cells[cells.length - 1], text: String(cells.length) } : undefined;
  }

  hand.cursor = first;
  paint(first);
  return pen.straightDrags ? { move: (point) => paintStraight(first, point) } : strokeOverCells(board, start, paint);
}
