import type { Board } from '../../model/board.js';
import { defineRule, type Fault } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import { UNDECIDED } from '../../model/marks.js';
import { FALSE, not, type Literal, type Network } from '../../model/network.js';
import type { LinePen } from '../../model/pen.js';
import { postAtMost } from '../counting/cardinality.js';
import { postFences } from '../regions/fences.js';
import { lineGraph, nodesOf } from './line-graph.js';
import { postNoEarlyLoop } from './loop-paths.js';

interface LoopTerms {
  board: Board;
  route: LinePen['route'];
}

/**
 * The lines on the region's edges form exactly one closed loop.
 * Faults: `none`, and with a cell or corner of the line as their value, `branch`, `dead-end` and `several`.
 * Arguments: `branch`, `dead-end`, `early-loop`, `sides`.
 */
export const loop = defineRule<LoopTerms>({
  check({ board, route, region }, values) {
    const drawn = region.filter((edge) => values[edge] === 1);
    if (drawn.length === 0) return region.some((edge) => values[edge] === UNDECIDED) ? [] : [{ kind: 'none', at: [] }];

    const linesAt = new Map<Position, Position[]>();
    const pieces = new DisjointSets(board.size);
    const closers: Position[] = [];
    for (const edge of drawn) {
      const nodes = nodesOf(board, route, edge);
      for (const node of nodes) linesAt.set(node, [...(linesAt.get(node) ?? []), edge]);
      if (!pieces.join(nodes[0], nodes[1])) closers.push(nodes[0]);
    }
    const faults: Fault[] = [];
    for (const [node, lines] of linesAt) {
      if (lines.length > 2) faults.push({ kind: 'branch', at: lines, value: node });
      else if (lines.length === 1 && !edgesAt(board, node).some((edge) => values[edge] === UNDECIDED)) {
        faults.push({ kind: 'dead-end', at: lines, value: node });
      }
    }
    const [smallest] = closers.sort((a, b) => pieces.sizeOf(a) - pieces.sizeOf(b));
    if (closers.length > 0 && pieces.sizeOf(smallest) < linesAt.size) {
      const at = drawn.filter((edge) => pieces.find(nodesOf(board, route, edge)[0]) === pieces.find(smallest));
      faults.push({ kind: 'several', at, value: nodesOf(board, route, at[0])[0] });
    }
    return faults;
  },

  post({ route, region }, network) {
    const graph = lineGraph(network, route, region);
    network.atLeastOne(graph.lines);
    const linesAtNodes = graph.edgesAt.map((edges) => edges.map((edge) => graph.lines[edge]));
    network.argue('branch');
    for (const lines of linesAtNodes) postAtMost(network, lines, 2);
    network.argue('dead-end');
    for (const lines of linesAtNodes) {
      for (const line of lines) network.atLeastOne(lines.map((other) => (other === line ? not(line) : other)));
    }
    network.argue('early-loop');
    postNoEarlyLoop(network, graph);
    network.argue('sides');
    postSides(network, route);
  },
});

/** The edges that a line can leave a cell or a corner by. */
function edgesAt(board: Board, node: Position): Region {
  const { layer, row, col } = board.coord(node);
  if (layer === 'cells') return board.edgesAround(node);
  const around = [
    ['edgesH', row, col - 1],
    ['edgesH', row, col],
    ['edgesV', row - 1, col],
    ['edgesV', row, col],
  ] as const;
  return around.filter(([on, r, c]) => board.contains(r, c, on)).map(([on, r, c]) => board.position(on, r, c));
}

/** A line parts inside from outside. Clauses learnt about the two sides hold for many routes of the loop at once. */
function postSides(network: Network, route: LinePen['route']): void {
  const { board } = network;
  const insides = new Array<Literal | undefined>(board.size);
  const inside = (face?: Position): Literal => (face === undefined ? FALSE : (insides[face] ??= network.newFlag()));
  if (route === 'across') insides[board.position('corners', 0, 0)] = FALSE;
  for (const edge of board.all('edgesH', 'edgesV')) {
    const faces = nodesOf(board, route === 'along' ? 'across' : 'along', edge);
    const [line, a, b] = [network.is(edge, 1), inside(faces[0]), inside(faces[1])];
    network.atLeastOne([not(line), a, b]);
    network.atLeastOne([not(line), not(a), not(b)]);
    network.atLeastOne([line, not(a), b]);
    network.atLeastOne([line, a, not(b)]);
  }
  if (route === 'along' || !network.isForSearch) return;
  // Each side is in one piece. Clues beside the lines of a loop along the grid settle that sooner by themselves.
  const corners = board.all('corners').map(inside);
  const size = { rows: board.rows + 1, cols: board.cols + 1 };
  postFences(network, (corner) => corners[corner], size);
  postFences(network, (corner) => not(corners[corner]), size);
}
