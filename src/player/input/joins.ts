import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import type { LinePen } from '../../model/pen.js';
import type { Change } from '../game/change.js';
import type { Hand } from './hand.js';

/** Outlines a piece and joins its cells, or takes it away if it is there. The borders of joined neighbours stay. */
function pieceChanges(hand: Hand, piece: Region): Change[] {
  const { board } = hand.game.puzzle;
  const edges = piece.flatMap((cell) => board.edgesAround(cell));
  const outsideOf = (edge: Position): Position | undefined =>
    board.cellsBeside(edge).find((cell) => !piece.includes(cell));
  const wanted = (edge: Position): number => (outsideOf(edge) === undefined ? 0 : 1);
  const open = [...new Set(edges)].filter((edge) => hand.isOpen(edge));
  if (open.some((edge) => hand.markAt(edge) !== wanted(edge)))
    return open.map((edge) => hand.marking(edge, wanted(edge)));
  const isJoined = (cell?: Position): boolean =>
    cell !== undefined && board.edgesAround(cell).some((edge) => hand.isOpen(edge) && hand.markAt(edge) === 0);
  return open.filter((edge) => !isJoined(outsideOf(edge))).map((edge) => hand.marking(edge, UNDECIDED));
}

/** What a drag across these edges makes: a whole piece where the pen sees one, or else joins or their removal. */
export function joinChanges(hand: Hand, pen: LinePen, crossed: Region): Change[] {
  if (crossed.length === 0) return [];
  const piece = pen.pieceOf?.([...new Set(crossed.flatMap((edge) => hand.game.puzzle.board.cellsBeside(edge)))]);
  if (piece) return pieceChanges(hand, piece);
  const isJoin = (edge: Position): boolean => hand.markAt(edge) === 0;
  return isJoin(crossed[0])
    ? crossed.filter(isJoin).map((edge) => hand.marking(edge, UNDECIDED))
    : crossed.map((edge) => hand.marking(edge, 0));
}
