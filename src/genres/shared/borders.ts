import type { Border } from '../../codecs/borders.js';
import { positionsOf } from '../../codecs/cells.js';
import type { Board } from '../../model/board.js';
import type { Drawing } from '../../model/look.js';

/** A piece of border, whose region is the two cells that it parts. */
export function drawnBorder(board: Board, border: Border): Drawing {
  const region = positionsOf(board, border, 'A border');
  const edge = board.edgesAround(region[0])[border[0][0] === border[1][0] ? 1 : 2];
  const points = board.endsOf(edge).map((corner) => board.centre(corner));
  return { region, looks: [{ type: 'line', points, colour: 'ink', width: 0.08 }] };
}
