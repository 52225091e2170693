import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { LinePen } from '../../model/pen.js';
import { t } from '../../model/phrase.js';
import { loop } from '../../rules/loops/loop.js';

export function loopPen(route: LinePen['route']): LinePen {
  return { type: 'lines', route, names: [t`not on the loop`, t`on the loop`] };
}

/** The lines on the board's floor edges form one closed loop. */
export function singleLoop(board: Board, route: LinePen['route']): Constraint {
  return loop({
    role: 'loop',
    board,
    route,
    region: board.floor('edgesH', 'edgesV'),
    wording: () => ({
      name: t`the loop`,
      demand: t`the lines must form one closed loop.`,
      broken({ kind, at, value: node = 0 }) {
        if (kind === 'none') return t`there is no loop yet.`;
        const place = board.name(route === 'across' ? node : at[0]);
        if (kind === 'branch') return t`the loop branches at ${place}.`;
        if (kind === 'dead-end') return t`the line at ${place} comes to a dead end.`;
        return t`the loop through ${place} is closed, but leaves other lines out.`;
      },
      because: {
        branch: t`the loop never branches`,
        'dead-end': t`the loop has no dead ends`,
        'early-loop': t`the loop may not close while other lines lie outside it`,
        sides: t`the loop runs exactly between its inside and its outside`,
      },
    }),
  });
}
