import type { Point, Position } from '../../model/coord.js';
import { isLocked } from '../../model/turning.js';
import { cellAt } from '../../scene/extent.js';
import { withList, type Change } from '../game/change.js';
import { strokeOverCells, type Stroke } from './geometry.js';
import type { Hand, Press } from './hand.js';

const LOCK_BRUSH = 1;

const turnsOf = (hand: Hand, cell: Position): number => Math.max(0, hand.markAt(cell));
const hasLock = (hand: Hand, cell: Position): boolean => isLocked(hand.game.noteAt(cell), hand.markAt(cell));

/** Locking a tile also marks it, as the solver is sure of it. */
export function lockChanges(hand: Hand, cell: Position, locks = !hasLock(hand, cell)): Change[] {
  if (!hand.isOpen(cell)) return [];
  const turns = turnsOf(hand, cell);
  const note: Change = [cell, withList(hand.game.noteAt(cell), 'digit', locks ? [turns] : [])];
  return locks ? [hand.marking(cell, turns), note] : [note];
}

export function turnChanges(hand: Hand, cell: Position, next: (turns: number) => number): Change[] {
  if (!hand.isOpen(cell) || hasLock(hand, cell)) return [];
  const ways = hand.game.puzzle.board.highest[cell] + 1;
  return [hand.marking(cell, (next(turnsOf(hand, cell)) + ways) % ways), ...lockChanges(hand, cell, false)];
}

/** A press turns one tile. Only locking is dragged along. */
export function turnStroke(hand: Hand, start: Point, press: Press): Stroke | undefined {
  const { game } = hand;
  const { board } = game.puzzle;
  const first = cellAt(board, start);
  if (first === undefined) return undefined;
  hand.cursor = first;
  if (!press.adds && (hand.reversed || press.secondary || hand.brush !== LOCK_BRUSH)) {
    const step = hand.isSecondary(press) ? -1 : 1;
    game.sketch(turnChanges(hand, first, (turns) => turns + step));
    return { move: () => undefined };
  }
  const locks = !hasLock(hand, first);
  game.sketch(lockChanges(hand, first, locks));
  return strokeOverCells(board, start, (cell) => game.sketch(lockChanges(hand, cell, locks)));
}
