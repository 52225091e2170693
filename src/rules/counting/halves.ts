import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import { FALSE, TRUE, not, type Literal, type Network } from '../../model/network.js';

/** Cuts two or more cells across the longer side of the rectangle around them. */
function halvesOf(board: Board, cells: Region): Region[] {
  const [rows, cols] = (['row', 'col'] as const).map((axis) => cells.map((cell) => board.coord(cell)[axis]));
  const spanOf = (lines: number[]): number => Math.max(...lines) - Math.min(...lines);
  const lines = spanOf(cols) > spanOf(rows) ? cols : rows;
  const middle = Math.min(...lines) + spanOf(lines) / 2;
  return [cells.filter((_, at) => lines[at] <= middle), cells.filter((_, at) => lines[at] > middle)];
}

/**
 * Exactly `total` of the cells, of which there must be some, are members. Each half of them has a count of its own, and
 * so has each half of that. A clause learnt about such a count holds wherever in the half the members lie.
 */
export function postCountByHalves(network: Network, members: ReadonlyMap<Position, Literal>, total: number): void {
  /** For each number from 0, "at least so many of the cells are members". The last is `FALSE`. */
  function countOf(cells: Region): Literal[] {
    if (cells.length === 1) return [TRUE, members.get(cells[0]) as Literal, FALSE];
    const [one, other] = halvesOf(network.board, cells).map(countOf);
    const atLeast = [TRUE, ...cells.slice(0, total).map(() => network.newFlag()), FALSE];
    for (let here = 0; here < one.length - 1; here++) {
      for (let there = 0; there < other.length - 1 && here + there < atLeast.length; there++) {
        network.atLeastOne([not(one[here]), not(other[there]), atLeast[here + there]]);
        network.atLeastOne([one[here + 1], other[there + 1], not(atLeast[here + there + 1] ?? FALSE)]);
      }
    }
    return atLeast;
  }

  const atLeast = countOf([...members.keys()]);
  network.atLeastOne([atLeast[total] ?? FALSE]);
  network.atLeastOne([not(atLeast[total + 1] ?? FALSE)]);
}
