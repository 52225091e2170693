import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { t } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { crossings, type Crossing } from '../../rules/counting/crossings.js';

/** Cells that see further than this share one constraint, or an open 200×200 board would take half a gigabyte. */
const LONGEST_SIGHT = 64;

/** The cells of the two corridors that meet at a cell, each once. */
function sightOf(cell: Position, across: Region, down: Region): Region {
  return across.concat(down.toSpliced(down.indexOf(cell), 1));
}

function lit(board: Board, cell: Position, sight: Region): Constraint {
  return count({
    role: 'light',
    region: sight,
    min: 1,
    about: cell,
    liveLooks: (values) =>
      sight.some((seen) => values[seen] === 1) ? [{ type: 'fill', colour: 'light', cells: [cell] }] : [],
    wording: () => ({
      name: t`the light for ${board.name(cell)}`,
      demand: t`${board.name(cell)} must be lit by a bulb.`,
      broken: () => t`no bulb lights ${board.name(cell)}.`,
    }),
  });
}

function allLit(board: Board, lines: readonly Region[], meetings: readonly Crossing[]): Constraint {
  return crossings({
    region: board.floor('cells'),
    lines,
    meetings,
    liveLooks(values) {
      const shines = lines.map((line) => line.some((cell) => values[cell] === 1));
      const cells = meetings.filter(([, one, other]) => shines[one] || shines[other]).map(([cell]) => cell);
      return [{ type: 'fill', colour: 'light', cells }];
    },
    wording: () => ({
      name: t`the light for the open cells`,
      demand: t`every open cell must be lit by a bulb.`,
      broken: ({ at }) => t`no bulb lights ${board.name(at[0])}.`,
    }),
  });
}

/** For each corridor, the constraints that light the cells whose sight it completes. Rows must come before columns. */
export function lightFor(board: Board, corridors: readonly Region[]): Constraint[][] {
  const across = new Array<number | undefined>(board.rows * board.cols);
  const farSighted: Crossing[] = [];
  const constraints = corridors.map((corridor, index) => {
    const lights: Constraint[] = [];
    for (const cell of corridor) {
      const row = (across[cell] ??= index);
      if (row === index) continue;
      if (corridors[row].length + corridor.length > LONGEST_SIGHT) farSighted.push([cell, row, index]);
      else lights.push(lit(board, cell, sightOf(cell, corridors[row], corridor)));
    }
    return lights;
  });
  if (farSighted.length > 0) constraints.at(-1)?.push(allLit(board, corridors, farSighted));
  return constraints;
}
