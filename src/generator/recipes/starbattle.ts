import { cellsOf, toGrid } from '../../codecs/alphabet.js';
import { NO_ROOM, roomRegions, type RoomGrid } from '../../codecs/rooms.js';
import { starbattle } from '../../genres/starbattle.js';
import type { Position, Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { totalOf } from '../grids.js';
import type { Order, Recipe } from '../recipe.js';
import { moveToNeighbour, toRooms } from '../rooms.js';

const TWO_STARS_FROM = 9;
const GROUPING_TRIES = 50;

/** Grows a patch around every star. Some grow much faster than others, as small regions are where solving starts. */
function growPatches({ board, random }: Order, stars: Region): number[] {
  const patchAt = board.all('cells').map((cell) => stars.indexOf(cell));
  const vigours = stars.map(() => 0.02 + random.fraction() ** 3);
  const frontier = [...stars];
  while (frontier.length > 0) {
    const index = random.below(frontier.length);
    const cell = frontier[index];
    if (!random.chance(vigours[patchAt[cell]])) continue;
    const free = board.neighbours(cell).filter((next) => patchAt[next] < 0);
    if (free.length === 0) frontier.splice(index, 1);
    else patchAt[frontier[frontier.push(random.pick(free)) - 1]] = patchAt[cell];
  }
  return patchAt;
}

/** Joins the patches in twos, hemmed-in ones first and small with small. Undefined if one is left over. */
function pairPatches({ board }: Order, patchAt: readonly number[]): number[] | undefined {
  const patches = roomRegions([[...patchAt]]);
  const beside = patches.map(
    (cells) => new Set(cells.flatMap((cell) => board.neighbours(cell).map((next) => patchAt[next]))),
  );
  const left = new Set(patches.keys());
  const roomOf: number[] = [];
  const optionsOf = (patch: number): number[] =>
    [...beside[patch]].filter((other) => other !== patch && left.has(other));
  while (left.size > 0) {
    const [patch] = [...left].sort((a, b) => optionsOf(a).length - optionsOf(b).length);
    const [partner] = optionsOf(patch).sort((a, b) => patches[a].length - patches[b].length);
    if (partner === undefined) return undefined;
    for (const joined of [patch, partner]) {
      roomOf[joined] = patch;
      left.delete(joined);
    }
  }
  return patchAt.map((patch) => roomOf[patch]);
}

function regionsAround(order: Order, answer: Values, starsEach: number): RoomGrid | undefined {
  const stars = order.board.all('cells').filter((cell) => answer[cell]);
  for (let tries = GROUPING_TRIES; tries > 0; tries--) {
    const patchAt = growPatches(order, stars);
    const roomAt = starsEach === 1 ? patchAt : pairPatches(order, patchAt);
    if (roomAt) return toRooms(order.board, roomAt);
  }
  return undefined;
}

export const starbattleRecipe: Recipe<{ stars: number; rooms: RoomGrid }> = {
  genre: starbattle,
  size: [10, 10],
  minSide: 4,
  maxSide: 14,
  isSquare: true,
  choices: { stars: ['by-size', 'one'] },

  layOut: ({ board, choices }) => ({
    stars: choices.stars === 'one' || board.rows < TWO_STARS_FROM ? 1 : 2,
    rooms: toGrid(board.all('cells').fill(NO_ROOM), board.cols),
  }),

  derive({ layout, answer }, order) {
    if (layout.rooms[0][0] !== NO_ROOM) return layout;
    const rooms = regionsAround(order, answer, layout.stars);
    return rooms && { ...layout, rooms };
  },

  /** Hands one of the rival's stars to another region: out of a small one if it can, which tightens the puzzle. */
  mend({ layout, answer }, rival, { board, random }) {
    const { stars, rooms } = layout;
    const regions = roomRegions(rooms);
    const roomAt = cellsOf(rooms);
    const sizeAt = (cell: Position): number => regions[roomAt[cell]].length;
    const movable = random.shuffled(board.all('cells')).filter((cell) => !answer[cell] && sizeAt(cell) > 2 * stars + 1);
    const rivalStars = movable.filter((cell) => rival[cell]);
    const beside = movable.filter(
      (cell) => totalOf(rival, board.neighbours(cell)) > totalOf(answer, board.neighbours(cell)),
    );
    for (const [cells, isDownhill] of [
      [rivalStars, true],
      [rivalStars, false],
      [beside, false],
    ] as const) {
      for (const cell of cells) {
        const moved = moveToNeighbour(board, random, rooms, cell, (room) => !isDownhill || room.length >= sizeAt(cell));
        if (moved) return { layout: { stars, rooms: moved }, answer };
      }
    }
    return undefined;
  },
};
