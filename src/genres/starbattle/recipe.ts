import { cellsOf, toGrid } from '../../codecs/alphabet.js';
import { NO_ROOM, roomRegions, type RoomGrid } from '../../codecs/rooms.js';
import { starbattle } from './index.js';
import { DIRECTIONS, type Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { isInOnePiece, toRooms } from '../../generator/rooms.js';

const TWO_STARS_FROM = 9;
const SMALLEST_REGION = 2;
const GROUPING_TRIES = 50;

/** Spreads each labelled cell's label over the free cells, as fast as its `vigourOf` says. */
function spread({ board, random }: Order, labels: readonly number[], vigourOf: (label: number) => number): number[] {
  const labelAt = [...labels];
  const frontier = board.all('cells').filter((cell) => labels[cell] !== NO_ROOM);
  while (frontier.length > 0) {
    const index = random.below(frontier.length);
    const label = labelAt[frontier[index]];
    if (!random.chance(vigourOf(label))) continue;
    const next = random.shuffled(board.neighbours(frontier[index])).find((cell) => labelAt[cell] === NO_ROOM);
    if (next === undefined) frontier.splice(index, 1);
    else {
      labelAt[next] = label;
      frontier.push(next);
    }
  }
  return labelAt;
}

/** Each region with no more cells than it takes to join its stars. */
function skeletons({ board, random }: Order, roomAt: readonly number[], answer: Values): number[] {
  const labels = roomAt.map(() => NO_ROOM);
  for (const region of roomRegions([[...roomAt]])) {
    const [first, last = first] = region.filter((cell) => answer[cell]);
    const cameFrom = new Map<Position, Position | undefined>([[first, undefined]]);
    for (const cell of cameFrom.keys()) {
      for (const next of random.shuffled(board.neighbours(cell))) {
        if (roomAt[next] === roomAt[first] && !cameFrom.has(next)) cameFrom.set(next, cell);
      }
    }
    for (let cell: Position | undefined = last; cell !== undefined; cell = cameFrom.get(cell))
      labels[cell] = roomAt[first];
  }
  return labels;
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

/** Some regions grow much faster than others, as the small ones are where solving starts. */
function regionsAround(order: Order, answer: Values, starsEach: number): RoomGrid | undefined {
  const { board, random } = order;
  const stars = board.all('cells').filter((cell) => answer[cell]);
  const seeds = board.all('cells').map((cell) => stars.indexOf(cell));
  const vigours = stars.map(() => 0.01 + random.fraction() ** ((board.rows / 7) ** 2));
  for (let tries = GROUPING_TRIES; tries > 0; tries--) {
    const patchAt = spread(order, seeds, () => 1);
    const roomAt = starsEach === 1 ? patchAt : pairPatches(order, patchAt);
    if (!roomAt) continue;
    const grown = spread(order, skeletons(order, roomAt, answer), (room) => vigours[room]);
    return toRooms(board, grown);
  }
  return undefined;
}

/** Lets a region that lies `reach` cells away in a straight line grow up to `target`, taking none of the answer's stars. */
function annex(
  { board, random }: Order,
  rooms: RoomGrid,
  answer: Values,
  target: Position,
  reach: number,
): RoomGrid | undefined {
  const roomAt = cellsOf(rooms);
  const home = board.all('cells').filter((cell) => roomAt[cell] === roomAt[target]);
  for (const step of random.shuffled(DIRECTIONS)) {
    const line = [target, ...board.ray(target, step)];
    const [taken, source] = [line.slice(0, reach), line[reach]];
    const isFree = taken.every((cell) => !answer[cell] && home.includes(cell));
    if (source === undefined || home.includes(source) || !isFree) continue;
    const rest = home.filter((cell) => !taken.includes(cell));
    if (rest.length < SMALLEST_REGION || !isInOnePiece(board, rest)) continue;
    return toRooms(
      board,
      roomAt.map((room, cell) => (taken.includes(cell) ? roomAt[source] : room)),
    );
  }
  return undefined;
}

export const recipe: Recipe<{ stars: number; rooms: RoomGrid }> = {
  genre: starbattle,
  size: [10, 10],
  minSide: 4,
  maxSide: 20,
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

  /** Either solution will do as the answer, and taking turns keeps the mending from going round in circles. */
  mend({ layout, answer }, rival, order) {
    const [kept, dropped] = order.random.shuffled([answer, rival]);
    const { board, random } = order;
    const stars = random.shuffled(board.all('cells').filter((cell) => dropped[cell] > kept[cell]));
    for (let reach = 1; reach < board.rows; reach++) {
      for (const star of stars) {
        const rooms = annex(order, layout.rooms, kept, star, reach);
        if (rooms) return { layout: { ...layout, rooms }, answer: kept };
      }
    }
    return undefined;
  },
};
