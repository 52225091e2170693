import type { Border } from '../../codecs/borders.js';
import { positionsOf } from '../../codecs/cells.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Drawing } from '../../model/look.js';
import { t } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';

/** A piece of border, whose region is the two cells that it parts. */
export function drawnBorder(board: Board, border: Border): Drawing {
  const region = positionsOf(board, border, 'A border');
  const edge = board.edgesAround(region[0])[border[0][0] === border[1][0] ? 1 : 2];
  const points = board.endsOf(edge).map((corner) => board.centre(corner));
  return { region, looks: [{ type: 'line', points, colour: 'ink', width: 0.08 }] };
}

/** Borders inside rooms, which a room's shaded shape may not lie across. */
export function notShadedAcross(board: Board, borders: readonly Border[] = []): Constraint[] {
  return borders.map((cells) => {
    const border = drawnBorder(board, cells);
    return count({
      ...border,
      role: 'stray-border',
      max: 1,
      wording() {
        const name = t`the border between ${board.name(border.region[0])} and ${board.name(border.region[1])}`;
        return { name, demand: t`${name} may not have shaded cells on both sides.` };
      },
    });
  });
}
