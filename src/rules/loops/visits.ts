import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { not, type Literal } from '../../model/network.js';
import { postBetween } from '../counting/cardinality.js';
import { oncePerKey } from '../shared/once.js';

interface VisitTerms {
  board: Board;
  cells: Region;
  min: number;
  max?: number;
}

/** The edges by which a line can enter some cells. */
export function edgesOf(board: Board, cells: Region): Region {
  return [...new Set(cells.flatMap((cell) => board.edgesAround(cell)))].filter((edge) => board.isFloor(edge));
}

/** "A line passes through the cell", which it enters by one edge and leaves by another. */
const isVisited = oncePerKey((network, cell: Position): Literal => {
  const visited = network.newFlag();
  const lines = network.board.edgesAround(cell).map((edge) => network.is(edge, 1));
  network.argue('left-out');
  for (const line of lines) network.atLeastOne([visited, not(line)]);
  network.argue('passed-through');
  lines.forEach((_, spared) => network.atLeastOne(lines.with(spared, not(visited))));
  return visited;
});

/**
 * Lends its words to what follows for the lines of the cell `about` once it is known to be visited or not. It forbids
 * nothing, and must come before the `visits` that count the cell. Arguments: `left-out`, `passed-through`.
 */
export const passage = defineRule<{ about: Position }>({
  check: () => [],
  post: ({ about }, network) => void isVisited(network, about),
});

/**
 * Lines pass through `min` to `max` of the cells. The region is `edgesOf` them. Faults: `too-many`, `too-few`.
 * Arguments: `count-reached`, `count-needs-all`.
 */
export const visits = defineRule<VisitTerms>({
  check({ board, cells, min, max = Infinity }, values) {
    const marksAround = (cell: Position): number[] => board.edgesAround(cell).map((edge) => values[edge]);
    const entered = cells.filter((cell) => marksAround(cell).includes(1));
    if (entered.length > max) return [{ kind: 'too-many', at: entered }];
    const possible = cells.filter((cell) => marksAround(cell).some((mark) => mark === 1 || mark === UNDECIDED));
    return possible.length < min ? [{ kind: 'too-few', at: cells }] : [];
  },

  post({ cells, min, max = Infinity }, network) {
    const visited = cells.map((cell) => isVisited(network, cell));
    postBetween(network, visited, min, max);
  },
});
