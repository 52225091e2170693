import type { Board } from '../../model/board.js';
import type { Fault, Wording } from '../../model/constraint.js';
import { DIRECTIONS, type Offset, type Position, type Region } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import { say, sentence, t, type Text } from '../../model/phrase.js';
import { nameOfCell, positionsOf, type Cell } from '../../codecs/cells.js';
import type { Layout } from './layout.js';
import { VARIANTS } from './variants/index.js';
import { GREY, pale } from './variants/looks.js';
import { DIAGONALS, type Clue, type Picks, type Site } from './variants/variant.js';

const MAX_CLUES = 2000;
const MAX_CLUE_CELLS = 625;
const MAX_CELLS = 10_000;

/** The cells that a clue outside the grid looks along, as far as the floor goes. */
function lineOfSight(board: Board, [row, col]: Cell, direction: Clue['direction']): Region {
  const isFloor = ([down, right]: Offset, steps = 1): boolean => {
    const cell = [row + down * steps, col + right * steps] as const;
    return board.contains(...cell) && board.isFloor(board.cell(...cell));
  };
  const step = direction ? DIAGONALS[direction] : DIRECTIONS.find((offset) => isFloor(offset));
  const cells = [];
  for (let steps = 1; step && !isFloor(step, 0) && isFloor(step, steps); steps++) {
    cells.push(board.cell(row + step[0] * steps, col + step[1] * steps));
  }
  return cells;
}

/** What is wrong with the cells picked, to complete "The cage at r1c1 …". `spans` is how far they spread each way. */
function misfit(picks: Picks, cells: readonly Cell[], spans: number[], seen: number): string | false {
  if (picks === 'neighbours')
    return (cells.length !== 2 || spans[0] + spans[1] !== 1) && 'needs two cells side by side';
  if (picks === 'corner') return Math.max(...spans) > 1 && 'needs the cells around one corner';
  return picks === 'outside' && (cells.length > 1 || seen === 0) && 'must stand just outside the grid and face it';
}

export function titleOf({ type, readFrom }: Clue): Text {
  return (readFrom && VARIANTS[type].plainTitle) ?? VARIANTS[type].title;
}

function wordingOf(clue: Clue, name: Text, value: number, { letters }: Layout): Wording {
  const variant = VARIANTS[clue.type];
  const demand = variant.demand(name, value, clue);
  function broken({ kind, value: digit = 0 }: Fault): Text {
    if (kind === 'repeat' && variant.picks !== 'grid')
      return t`${name} has more than one ${letters?.[digit] ?? digit}.`;
    if (clue.value === undefined) return demand;
    if (kind === 'too-large') return t`the digits for ${name} add up to more than ${value}.`;
    return kind === 'too-small' ? t`the digits for ${name} add up to less than ${value}.` : demand;
  }
  return { name, demand, broken };
}

/** Places a clue on the board, or refuses it. */
function siteOf(layout: Layout, clue: Clue, clues: readonly Clue[], covered: Site['covered']): Site {
  const { board, digits } = layout;
  const variant = VARIANTS[clue.type];
  const { picks } = variant;
  const title = titleOf(clue);
  const { cells = [] } = clue;
  if (picks !== 'grid' && cells.length === 0) throw invalid(`A constraint of type ${clue.type} has no cells.`);
  let name: Text = picks === 'grid' ? t`the ${title}` : t`the ${title} at ${nameOfCell(cells[0])}`;

  function place(named: readonly Cell[]): Region {
    const positions = positionsOf(board, named, name);
    const hole = positions.find((cell) => !board.isFloor(cell));
    if (hole !== undefined) throw invalid(`${sentence(name)} has ${say(board.name(hole))}, which is a hole.`);
    return positions;
  }

  let region = picks === 'outside' ? lineOfSight(board, cells[0], clue.direction) : place(cells);
  if (picks === 'grid') region = board.floor('cells');
  if (picks === 'cells' || picks === 'corner') region = [...new Set(region)].sort((a, b) => a - b);
  const [top, left] = [0, 1].map((axis) => Math.min(...cells.map((cell) => cell[axis])));
  const spans = [top, left].map((least, axis) => Math.max(...cells.map((cell) => cell[axis])) - least);
  const problem = misfit(picks, cells, spans, region.length);
  if (problem) throw invalid(`${sentence(name)} ${problem}.`);

  if (picks === 'outside') name = t`the ${title} next to ${board.name(region[0])}`;
  const value = clue.value ?? variant.usualValue?.(digits.length) ?? 0;
  const wording = (): Wording => wordingOf(clue, name, value, layout);
  return {
    clue,
    clues,
    region,
    at: [left + (spans[1] + 1) / 2, top + (spans[0] + 1) / 2],
    name,
    value,
    colour: clue.colour && clue.colour !== variant.colour ? pale(clue.colour) : (variant.colour ?? GREY),
    covered,
    place,
    on: (read) => ({ region: read, wording }),
    // Spreading first would make the whole literal slow to build.
    ...layout,
  };
}

const termsOf = ({ groups, values }: Clue): string => JSON.stringify([groups, values]);

/** A whole-grid switch counts once, and an entry that lists several single cells once for each. */
function separateClues(picks: Picks, listed: readonly Clue[]): readonly Clue[] {
  if (picks === 'grid') return [...new Map(listed.toReversed().map((clue) => [termsOf(clue), clue])).values()];
  if (picks === 'cell') return listed.flatMap((clue) => (clue.cells ?? []).map((cell) => ({ ...clue, cells: [cell] })));
  return listed;
}

/** Every clue in its place, in the order of the variants. */
export function sitesOf(layout: Layout, clues: readonly Clue[]): Site[] {
  checkLimit(clues.length, MAX_CLUES, 'constraints');
  let cellCount = 0;
  for (const list of clues.flatMap(Object.values).filter(Array.isArray)) {
    checkLimit(list.length, MAX_CLUE_CELLS, 'cells in a constraint');
    checkLimit((cellCount += list.length), MAX_CELLS, 'cells in its constraints');
  }
  return Object.entries(VARIANTS).flatMap(([type, { picks }]) => {
    const listed = clues.filter((clue) => clue.type === type);
    let covered: Set<Position> | undefined;
    const sites: Site[] = separateClues(picks, listed).map((clue) =>
      siteOf(layout, clue, clues, () => (covered ??= new Set(sites.flatMap(({ region }) => region)))),
    );
    return sites;
  });
}
