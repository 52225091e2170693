import { range } from '../../model/board.js';
import type { Placement } from '../../model/mechanics.js';
import { failed, solved, type Plan } from '../../planner/problem.js';
import { explore } from '../../planner/search.js';
import type { Task } from '../../solver/work.js';
import { opposite } from '../directions.js';
import type { Request } from '../request.js';
import { blocksProblem, spellBlocks } from './blocks.js';
import type { SlidingMechanics } from './mechanics.js';
import { distance, shortestTilePath, type Tiles } from './tile-search.js';
import { stagedTilePath } from './tile-stages.js';
import { MAX_TABLE_CELLS } from './tile-tables.js';

/** Tries with each tile's distance alone, before tables are worth building. */
const FIRST_EFFORT = 1e6;
/** Tries with tables, where any plan will do. */
const CASUAL_EFFORT = 1e7;
const TILES_PER_TABLE = 5;
const MEMORY_BYTES = 200e6;
const BYTES_PER_STATE = 150;

/** The board as the 15-puzzle's kind, if it is. With one gap, a tile can go no further than one cell. */
function tilesOf({ board: { rows, cols }, pieces, steps }: SlidingMechanics, from: Placement): Tiles | undefined {
  const homes = pieces.flatMap(({ home }) => home ?? []);
  const isFull = homes.length === rows * cols - 1 && pieces.length === homes.length;
  if (!isFull || rows < 2 || cols < 2 || pieces.some(({ cells }) => cells.length > 1)) return undefined;
  const gapHome = range(rows * cols).findIndex((cell) => !homes.includes(cell));
  return { rows, cols, steps, gapHome, tiles: range(rows * cols).map((cell) => homes[from.indexOf(cell)] ?? gapHome) };
}

/** Every move is one swap, and takes the gap one cell. So the swaps and the gap's distance are even or odd together. */
function isSolvable({ tiles, cols, gapHome }: Tiles): boolean {
  const order = [...tiles];
  let swaps = 0;
  for (let cell = 0; cell < order.length; cell++) {
    for (let tile = order[cell]; tile !== cell; tile = order[cell], swaps++) {
      [order[cell], order[tile]] = [order[tile], tile];
    }
  }
  return swaps % 2 === distance(cols, tiles.indexOf(gapHome), gapHome) % 2;
}

function* planTiles(mechanics: SlidingMechanics, from: Placement, board: Tiles, request: Request): Task<Plan> {
  const planOf = (path: readonly number[], isOptimal: boolean): Plan => {
    const places = [...from];
    let gap = board.tiles.indexOf(board.gapHome);
    const moves = path.map((direction) => {
      const piece = places.indexOf(board.steps[4 * gap + direction]);
      [places[piece], gap] = [gap, places[piece]];
      return mechanics.written(piece, [opposite(direction)]);
    });
    return solved(moves, isOptimal);
  };
  if (!isSolvable(board)) return failed('unsolvable');
  const quick = yield* shortestTilePath(board, 1, FIRST_EFFORT);
  if (quick) return planOf(quick, true);
  const any = planOf(yield* stagedTilePath(board), false);
  const hasTables = board.tiles.length <= MAX_TABLE_CELLS;
  if (!hasTables && !request.optimal) return any;
  request.settleFor(any);
  const effort = request.optimal ? Infinity : CASUAL_EFFORT;
  const shortest = yield* shortestTilePath(board, hasTables ? TILES_PER_TABLE : 1, effort);
  return shortest ? planOf(shortest, true) : any;
}

export function* planSliding(mechanics: SlidingMechanics, from: Placement, request: Request): Task<Plan> {
  const tiles = tilesOf(mechanics, from);
  if (tiles) return yield* planTiles(mechanics, from, tiles, request);
  const maxStates = MEMORY_BYTES / (BYTES_PER_STATE + 4 * from.length);
  const plan = yield* explore(blocksProblem(mechanics, from), { maxStates });
  return { ...plan, moves: spellBlocks(mechanics, from, plan.moves) };
}
