// Where lines are borders, people speak of cells that belong together, and not of the edges between them.
import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import { UNDECIDED } from '../../model/marks.js';
import { listOf, t, type Text } from '../../model/phrase.js';

const JOINED = 0;
const MOST_GROUPS = 2;
const MOST_LISTED = 6;

function groupsOf(board: Board, joins: Region): Position[][] {
  const sets = new DisjointSets(board.rows * board.cols);
  const pairs = joins.map((edge) => board.cellsBeside(edge));
  for (const [a, b] of pairs) sets.join(a, b);
  const groups = new Map<number, Position[]>();
  for (const cell of [...new Set(pairs.flat())].sort((a, b) => a - b)) {
    groups.set(sets.find(cell), [...(groups.get(sets.find(cell)) ?? []), cell]);
  }
  return [...groups.values()];
}

function isRectangle(board: Board, cells: Region): boolean {
  const [first, last] = [cells[0], cells[cells.length - 1]].map((cell) => board.coord(cell));
  const block = board.block(first.row, first.col, last.row - first.row + 1, Math.max(0, last.col - first.col + 1));
  return String(block) === String(cells);
}

function nameOf(board: Board, cells: Region): Text {
  const [from, to] = [cells[0], cells[cells.length - 1]].map((cell) => board.name(cell));
  if (cells.length > 2 && isRectangle(board, cells)) return t`the cells from ${from} to ${to}`;
  if (cells.length > MOST_LISTED) return t`the ${cells.length} highlighted cells from ${from} to ${to}`;
  return listOf(cells.map((cell) => board.name(cell)));
}

/** The piece that some new marks finish, if they all belong to it and it is easy to name. `markAt` includes them. */
export function finishedPiece(board: Board, edges: Region, markAt: (edge: Position) => number): Text | undefined {
  const piece = new Set(
    edges
      .filter((edge) => markAt(edge) === JOINED)
      .slice(0, 1)
      .flatMap((edge) => board.cellsBeside(edge)),
  );
  const seen = new Set<Position>();
  for (const cell of piece) {
    for (const edge of board.edgesAround(cell).filter((one) => board.isFloor(one))) {
      if (markAt(edge) === UNDECIDED) return undefined;
      if (markAt(edge) === JOINED) for (const next of board.cellsBeside(edge)) piece.add(next);
      seen.add(edge);
    }
  }
  const cells = [...piece].sort((a, b) => a - b);
  const isAll = edges.length > 1 && edges.every((edge) => seen.has(edge));
  if (!isAll || (cells.length > MOST_LISTED && !isRectangle(board, cells))) return undefined;
  return t`${t`${nameOf(board, cells)} must be joined`}, with a border all round`;
}

/** Clauses for some joins and the borders beside them, and the borders that these do not cover. */
export function joinClauses(board: Board, joins: Region, borders: Region, isFact: boolean): [Text[], Region] {
  const groups = groupsOf(board, joins);
  if (groups.length > MOST_GROUPS)
    return [[isFact ? t`the highlighted cells are joined` : t`the highlighted cells must be joined`], borders];
  const left = new Set(borders);
  const said = groups.map((cells) => {
    const name = nameOf(board, cells);
    const outline = cells
      .flatMap((cell) => board.edgesAround(cell))
      .filter((edge) => board.isFloor(edge) && board.cellsBeside(edge).some((cell) => !cells.includes(cell)));
    const beside = outline.filter((edge) => left.has(edge));
    const joined = isFact ? t`${name} are joined` : t`${name} must be joined`;
    if (beside.length < 2) return joined;
    for (const edge of beside) left.delete(edge);
    return beside.length === outline.length
      ? t`${joined}, with a border all round`
      : t`${joined}, with the borders shown`;
  });
  return [said, [...left]];
}
