import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import type { LinePen } from '../../model/pen.js';
import { t } from '../../model/phrase.js';
import type { Design } from '../../model/puzzle.js';
import { loop } from '../../rules/loops/loop.js';
import type { Allows } from '../../rules/values/table.js';

/** What a circle can ask of its cell's four edges. */
export const GOES_STRAIGHT: Allows = (north, east, south, west) => north === south && east === west && north !== east;
export const TURNS: Allows = (north, east, south, west) => north !== south && east !== west;

/** A board of the grid's size, on which a line can cross between any two open cells. */
export function loopBoard(
  grid: readonly (readonly unknown[])[],
  isOpen: (cell: Position) => boolean = () => true,
): Board {
  const board = new Board(grid.length, grid[0].length);
  return board.setFloor(board.innerEdges().filter((edge) => board.cellsBeside(edge).every(isOpen)));
}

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

/** A design in which one loop is drawn, across the cells or along the grid lines, and keeps the constraints. */
export function loopDesign(board: Board, route: LinePen['route'], constraints: Constraint[]): Design {
  return {
    board,
    constraints: [...constraints, singleLoop(board, route)],
    pens: [loopPen(route)],
    grid: route === 'along' ? 'dots' : 'dashes',
    blanksAreZero: true,
  };
}
