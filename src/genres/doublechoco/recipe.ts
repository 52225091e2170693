import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import { cellsInDoubt, gridOf, spareTokens } from '../../generator/grids.js';
import { bordersBetween, checkEvenArea, roomsIn } from '../../generator/partitions.js';
import type { Random } from '../../generator/random.js';
import type { Recipe } from '../../generator/recipe.js';
import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import { copiesBeside } from '../../rules/partitions/twins.js';
import { piecesOf } from '../../rules/regions/pieces.js';
import { doublechoco } from './index.js';
import { GREY, isGrey, numberIn, withNumber } from './tokens.js';

const SIZES = [2, 2, 3, 3, 3, 4, 4, 5];
const TRIES = 12;

/** Twins over the first free cell that leave no odd pocket behind. The last tries are with single cells. */
function layTwins(board: Board, random: Random, free: Region): Region[] | undefined {
  for (let tries = TRIES; tries > 0; tries--) {
    const area = [free[0]];
    const isFree = (cell: Position): boolean => free.includes(cell) && !area.includes(cell);
    for (let more = tries > 1 ? random.pick(SIZES) - 1 : 0; more > 0; more--) {
      area.push(...random.shuffled(area.flatMap((cell) => board.neighbours(cell)).filter(isFree)).slice(0, 1));
    }
    const leavesEven = (copy: Region): boolean => {
      const rest = free.filter((cell) => isFree(cell) && !copy.includes(cell));
      return piecesOf(board, rest).every(({ length }) => length % 2 === 0);
    };
    const copy = random.shuffled(copiesBeside(board, area, isFree)).find(leavesEven);
    if (copy) return random.shuffled([area, copy]);
  }
  return undefined;
}

interface Clues {
  grid: TokenGrid;
  /** The block of each cell while the puzzle is being laid out. */
  blockAt?: number[];
}

export const recipe: Recipe<Clues> = {
  genre: doublechoco,
  size: [6, 6],
  minSide: 2,
  maxSide: 10,
  density: 0.3,

  layOut({ board, random }) {
    checkEvenArea(board, doublechoco.title);
    const blockAt: number[] = [];
    const greys = new Set<Position>();
    for (let free = board.all('cells'); free.length > 0; free = free.filter((cell) => !(cell in blockAt))) {
      const twins = layTwins(board, random, free);
      if (!twins) return { grid: gridOf(board) };
      for (const cell of twins.flat()) blockAt[cell] = free[0];
      for (const cell of twins[0]) greys.add(cell);
    }
    return { grid: gridOf(board, (cell) => (greys.has(cell) ? GREY : '')), blockAt };
  },

  fill: ({ blockAt }, { board }) => blockAt && bordersBetween(board, blockAt),

  /** Each area has a number, besides those that mending has asked for. */
  derive({ layout, answer }, { board, random }) {
    const tokens = cellsOf(layout.grid);
    for (const block of roomsIn(board, answer)) {
      for (const colour of [false, true]) {
        const area = block.filter((cell) => isGrey(tokens[cell]) === colour);
        const numbered = area.filter((cell) => numberIn(tokens[cell]));
        if (numbered.length === 0) numbered.push(random.pick(area));
        for (const cell of numbered) tokens[cell] = withNumber(tokens[cell], String(area.length));
      }
    }
    return { grid: gridOf(board, (cell) => tokens[cell]) };
  },

  mend({ layout, answer }, rival, { board, random }) {
    const tokens = cellsOf(layout.grid);
    const doubt = random.shuffled(cellsInDoubt(board, answer, rival)).find((cell) => !numberIn(tokens[cell]));
    if (doubt === undefined) return undefined;
    tokens[doubt] = withNumber(tokens[doubt], '?');
    return { layout: { grid: gridOf(board, (cell) => tokens[cell]) }, answer };
  },

  spares: ({ grid }) => spareTokens({ grid }, (token) => withNumber(token, '')),
};
