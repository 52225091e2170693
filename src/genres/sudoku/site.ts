import type { Board } from '../../model/board.js';
import type { Offset, Point, Region } from '../../model/coord.js';
import { say, sentence, t, type Text } from '../../model/phrase.js';
import { invalid, nameOfCell, positionsOf, type Cell } from './cells.js';
import type { Layout } from './layout.js';
import { VARIANTS } from './variants/index.js';
import { DIAGONALS, type Clue, type Picks, type Site } from './variants/variant.js';

/** The cells that a clue outside the grid looks along, as far as the floor goes. */
function lineOfSight(board: Board, [row, col]: Cell, direction: Clue['direction']): Region {
  const isFloor = ([down, right]: Offset, steps = 1): boolean => {
    const cell = [row + down * steps, col + right * steps] as const;
    return board.contains(...cell) && board.isFloor(board.cell(...cell));
  };
  const straight: Offset[] = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  const step = direction ? DIAGONALS[direction] : straight.find((offset) => isFloor(offset));
  const cells = [];
  for (let steps = 1; step && !isFloor(step, 0) && isFloor(step, steps); steps++) {
    cells.push(board.cell(row + step[0] * steps, col + step[1] * steps));
  }
  return cells;
}

/** What is wrong with the cells picked, to complete "The cage at r1c1 …". */
function misfit(picks: Picks, cells: readonly Cell[], region: Region): string | false {
  const spans = [0, 1].map((axis) =>
    Math.max(...cells.flatMap((cell) => cells.slice(0, 4).map((other) => cell[axis] - other[axis]))),
  );
  if (picks === 'outside')
    return (cells.length > 1 || region.length === 0) && 'must stand just outside the grid and face it';
  if (picks === 'neighbours')
    return (cells.length !== 2 || spans[0] + spans[1] !== 1) && 'needs two cells side by side';
  if (picks === 'corner') return Math.max(...spans) > 1 && 'needs the cells around one corner';
  return false;
}

/** Places a clue on the board, or refuses it. */
export function siteOf(layout: Layout, clue: Clue, clues: readonly Clue[]): Site {
  const { board, digits } = layout;
  const variant = VARIANTS[clue.type];
  const { picks, title } = variant;
  const { cells = [] } = clue;
  if (picks !== 'grid' && cells.length === 0) throw invalid(sentence(t`a ${title} has no cells.`));
  const name: Text = picks === 'grid' ? t`the ${title}` : t`the ${title} at ${nameOfCell(cells[0])}`;

  function place(named: readonly Cell[]): Region {
    const positions = positionsOf(board, named, sentence(name));
    const hole = positions.find((cell) => !board.isFloor(cell));
    if (hole !== undefined) throw invalid(`${sentence(name)} has ${say(board.name(hole))}, which is a hole.`);
    return positions;
  }

  let region = picks === 'grid' ? board.floor('cells') : picks === 'outside' ? [] : place(cells);
  if (picks === 'outside') region = lineOfSight(board, cells[0], clue.direction);
  if (picks === 'cells' || picks === 'corner') region = [...new Set(region)].sort((a, b) => a - b);
  const problem =
    misfit(picks, cells, region) ||
    (variant.needsHouses &&
      picks === 'outside' &&
      region.length !== digits.length &&
      'must face a whole row or column');
  if (problem) throw invalid(`${sentence(name)} ${problem}.`);

  const middle = (axis: number): number => {
    const places = cells.map((cell) => cell[axis]);
    return (Math.min(...places) + Math.max(...places) + 1) / 2;
  };
  const at: Point = [middle(1), middle(0)];
  const value = clue.value ?? variant.usualValue?.(digits.length) ?? 0;
  return {
    ...layout,
    clue,
    clues,
    region,
    at,
    name,
    value,
    colour: clue.colour ?? variant.colour ?? '#000000',
    place,
    on: (cellsRead, demand) => ({
      region: cellsRead,
      wording: () => ({ name, demand: demand ?? variant.demand(name, value, clue) }),
    }),
  };
}
