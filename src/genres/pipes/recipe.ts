import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import { cellsInDoubt, gridOf } from '../../generator/grids.js';
import type { Random } from '../../generator/random.js';
import type { Draft, Order, Recipe } from '../../generator/recipe.js';
import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import { blankValues } from '../../model/marks.js';
import { edgesOf } from '../../rules/partitions/sides.js';
import { tilesFromEdges } from '../../tiles/from-edges.js';
import { tiling } from '../../tiles/tile.js';
import { pipes } from './index.js';
import { ALL_PIPES, OPENINGS, labelsOf, pipeOf, tokenOf, turned, turnsOf, type Pipe } from './pipe.js';

/** By the number of openings. A cross cannot be turned, so it is rare. */
const WEIGHTS = [0, 1, 1, 1, 0.05];

/** A tile's index is its pipe. */
const TILES = tilesFromEdges(
  ALL_PIPES.map((pipe) => ({
    name: String(pipe),
    edges: labelsOf(pipe).map(String),
    weight: WEIGHTS[labelsOf(pipe).filter(Boolean).length],
  })),
);

const openingTo = (board: Board, cell: Position, edge: Position): Pipe =>
  OPENINGS[board.edgesAround(cell).indexOf(edge)];

/** A network without a loop, which keeps as many of the pipes as it can, and has the `first` edge. */
function treeLike(board: Board, laid: readonly Pipe[], random: Random, first: Region = []): Pipe[] {
  const edges = random.shuffled(board.innerEdges());
  const isLaid = (edge: Position): boolean =>
    board.cellsBeside(edge).every((cell) => laid[cell] & openingTo(board, cell, edge));
  const groups = new DisjointSets(laid.length);
  const tree = laid.map(() => 0);
  for (const edge of [...first, ...edges.filter(isLaid), ...edges]) {
    const ends = board.cellsBeside(edge);
    if (groups.join(ends[0], ends[1])) for (const cell of ends) tree[cell] |= openingTo(board, cell, edge);
  }
  return tree;
}

function dealt(tree: readonly Pipe[], { board, random }: Order): Draft<{ grid: TokenGrid }> {
  const answer = blankValues(board);
  const shuffled = tree.map((pipe) => random.pick(turnsOf(pipe)));
  shuffled.forEach((pipe, cell) => (answer[cell] = turnsOf(pipe).indexOf(tree[cell])));
  return { layout: { grid: gridOf(board, (cell) => tokenOf(shuffled[cell])) }, answer };
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: pipes,
  size: [7, 7],
  minSide: 2,
  maxSide: 40,

  *layOut(order) {
    const { board, random } = order;
    const [task] = tiling(TILES, { rows: board.rows, cols: board.cols, border: 0, forbidden: [0] }, random);
    const laid = yield* task;
    return laid && dealt(treeLike(board, cellsOf(laid), random), order).layout;
  },

  /** A board that is solved as it is dealt is no puzzle. */
  derive: ({ layout, answer }) => (answer.some(Boolean) ? layout : undefined),

  /** Lays a new pipe at a tile in doubt, and cuts the loop that this closes. */
  mend({ layout, answer }, rival, order) {
    const { board, random } = order;
    const laid = cellsOf(layout.grid).map((token, cell) => turned(pipeOf(token), answer[cell]));
    const edge = random.pick(edgesOf(board, cellsInDoubt(board, answer, rival)));
    return dealt(treeLike(board, laid, random, [edge]), order);
  },
};
