import type { Board } from '../../model/board.js';
import { DIRECTIONS, type Position, type Region } from '../../model/coord.js';
import { listOf, say, t, type Text } from '../../model/phrase.js';
import { penAt, positionName, type Design } from '../../model/puzzle.js';

const SIDES = [t`top`, t`right`, t`bottom`, t`left`];
const SHORTEST_RUN = 4;
const MOST_PARALLEL = 4;

/** Some positions, and a name for them all. */
type Bunch = readonly [members: Region, name: Text];

/** Cells in a line, named by its ends. */
function runsFrom(board: Board, cell: Position, among: ReadonlySet<Position>): Bunch[] {
  return DIRECTIONS.slice(1, 3).flatMap((step): Bunch[] => {
    const run = [cell];
    for (let next; among.has((next = board.step(run[run.length - 1], step) ?? -1));) run.push(next);
    return run.length < SHORTEST_RUN ? [] : [[run, t`${board.name(cell)} to ${board.name(run[run.length - 1])}`]];
  });
}

/** Edges of one cell. */
function sidesWith(board: Board, edge: Position, among: ReadonlySet<Position>): Bunch[] {
  return board.cellsBeside(edge).flatMap((cell): Bunch[] => {
    const edges = board.edgesAround(cell);
    const sides = SIDES.filter((_, side) => among.has(edges[side]));
    const members = edges.filter((one) => among.has(one));
    return sides.length < 2 ? [] : [[members, t`the ${listOf(sides)} edges of ${board.name(cell)}`]];
  });
}

/** Edges that lie on the same side of their cells, and have no neighbour to be named with. */
function parallelTo(board: Board, edge: Position, among: ReadonlySet<Position>): Bunch[] {
  const { layer } = board.coord(edge);
  const isNamedAlike = (other: Position): boolean => {
    const at = board.coord(other);
    return at.layer === layer && board.contains(at.row, at.col, 'cells') && sidesWith(board, other, among).length === 0;
  };
  if (!isNamedAlike(edge)) return [];
  const members: Position[] = [];
  for (const other of among) if (isNamedAlike(other) && members.push(other) === MOST_PARALLEL) break;
  const cells = listOf(members.map((one) => board.coord(one)).map(({ row, col }) => board.name(board.cell(row, col))));
  return members.length < 2
    ? []
    : [[members, layer === 'edgesH' ? t`the edges above ${cells}` : t`the edges left of ${cells}`]];
}

function edgesWith(board: Board, edge: Position, among: ReadonlySet<Position>): Bunch[] {
  return [...sidesWith(board, edge, among), ...parallelTo(board, edge, among)];
}

const spansByEdge = new WeakMap<readonly Region[], Map<Position, Region>>();

function spanAt(spans: readonly Region[], edge: Position): Region | undefined {
  const known = spansByEdge.get(spans) ?? new Map(spans.flatMap((span) => span.map((one) => [one, span])));
  spansByEdge.set(spans, known);
  return known.get(edge);
}

/** The genre's name for a position. A span goes by its two ends, as other lines across edges do. */
function ownName(puzzle: Design, position: Position): Text {
  const { board } = puzzle;
  const pen = penAt(puzzle, position);
  const span = pen?.type === 'lines' && pen.spans && spanAt(pen.spans, position);
  if (!span) return positionName(puzzle, position);
  const cells = span.flatMap((edge) => board.cellsBeside(edge));
  return t`${board.name(Math.min(...cells))}–${board.name(Math.max(...cells))}`;
}

/** Names in reading order. Positions that are marked as one share a name, and with `bunching` so do neighbours. */
export function namesOf(puzzle: Design, region: Region, bunching: boolean): Text[] {
  const { board } = puzzle;
  const left = new Set([...region].sort((a, b) => a - b));
  const names = new Map<string, Text>();
  for (const position of left) {
    const pen = penAt(puzzle, position);
    const own = ownName(puzzle, position);
    let bunches: Bunch[] = [];
    // Where the genre has a name of its own, that is the one to use.
    if (say(own) === say(board.name(position))) {
      if (pen?.type === 'lines' && pen.route === 'across') {
        const [from, to] = board.cellsBeside(position).map((cell) => board.name(cell));
        bunches = [[[position], t`${from}–${to}`]];
      } else if (bunching) bunches = (pen?.type === 'lines' ? edgesWith : runsFrom)(board, position, left);
    }
    const [members, name] = bunches.sort((a, b) => b[0].length - a[0].length)[0] ?? [[position], own];
    for (const member of members) left.delete(member);
    names.set(say(name), name);
  }
  return [...names.values()];
}
