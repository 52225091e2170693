import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import { allAs, gridOf, spareTokens, totalOf } from '../../generator/grids.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { randomSolution, refillWith } from '../../generator/searches.js';
import { DIRECTIONS, type Position } from '../../model/coord.js';
import { hashi } from './index.js';

const TRIES_PER_CELL = 8;
const LENGTHS = [2, 2, 2, 3, 3, 4];
const BRIDGE_WISHES = [0, 1, 1, 2, 2];

/** Each island is put where a bridge from an earlier one can reach, so all can be joined. No two share a side. */
function scatterIslands({ board, random }: Order): Set<Position> {
  const cells = board.all('cells');
  const islands = [random.pick(cells)];
  const isIsland = new Set(islands);
  const taken = new Set(islands);
  for (let tries = TRIES_PER_CELL * cells.length; tries > 0; tries--) {
    const length = random.pick(LENGTHS);
    const way = board.ray(random.pick(islands), random.pick(DIRECTIONS)).slice(0, length);
    if (way.length < length || way.some((cell) => taken.has(cell))) continue;
    const end = way[length - 1];
    if (board.neighbours(end).some((cell) => isIsland.has(cell))) continue;
    for (const cell of way) taken.add(cell);
    islands.push(end);
    isIsland.add(end);
  }
  return isIsland;
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: hashi,
  size: [11, 11],
  minSide: 4,
  density: 1,

  layOut(order) {
    const islands = scatterIslands(order);
    return { grid: gridOf(order.board, (cell) => (islands.has(cell) ? '?' : '')) };
  },

  fill: (layout, { random }) => randomSolution(hashi.design(layout), random, () => random.pick(BRIDGE_WISHES)),

  derive({ layout, answer }, { board }) {
    const tokens = cellsOf(layout.grid);
    return { grid: gridOf(board, (cell) => tokens[cell] && String(totalOf(answer, board.edgesAround(cell)))) };
  },

  /** A double bridge where the rival has more bridges leaves it no room there. */
  *mend({ layout, answer }, rival, { board, random }) {
    const edge = random.pick(board.innerEdges().filter((other) => rival[other] > answer[other]));
    const mended = yield* refillWith(hashi.design(allAs('?', layout)), random, answer, edge, 2);
    return mended && { layout, answer: mended };
  },

  spares: (clues) => spareTokens(clues, '?'),
};
