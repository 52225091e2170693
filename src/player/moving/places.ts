import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import type { Mechanics, Placement } from '../../model/mechanics.js';
import { t, type Text } from '../../model/phrase.js';

export function cellsOf({ pieces }: Mechanics, placement: Placement, piece: number): Position[] {
  const { cells } = pieces[piece];
  return cells.map((cell) => cell - cells[0] + placement[piece]);
}

export function pieceAt(mechanics: Mechanics, placement: Placement, cell: Position): number | undefined {
  const piece = placement.findIndex((_, each) => cellsOf(mechanics, placement, each).includes(cell));
  return piece < 0 ? undefined : piece;
}

/** What a screen reader says is at a cell. */
export function contentOf(board: Board, mechanics: Mechanics, placement: Placement, cell: Position): Text {
  const material = board.material(cell);
  if (material === 'wall' || material === 'hole') return material === 'wall' ? t`wall` : t`outside`;
  const piece = pieceAt(mechanics, placement, cell);
  const ground = mechanics.groundAt(cell);
  if (piece === undefined) return ground ?? t`empty`;
  const { name } = mechanics.pieces[piece];
  return ground ? t`${name}, on ${ground}` : name;
}
