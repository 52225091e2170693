import { cellsOf, type Token, type TokenGrid } from '../../codecs/alphabet.js';
import { allAs, cellsInDoubt, gridOf, oneByOne, spareTokens, totalOf } from '../../generator/grids.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { randomSolution, refillWith } from '../../generator/searches.js';
import type { Board } from '../../model/board.js';
import { DIRECTIONS, type Position, type Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { COMPASS } from './clues.js';
import { yajilin } from './index.js';

const CLUE_SHARE = 0.09;
/** Mending adds clues. Past this share it is better to start again. */
const MOST_CLUES = 0.2;
const SHADED_WISH = 0.5;
/** How often mending takes the gentler of two ways. */
const GENTLE_CHANCE = 0.6;

function arrowAt(board: Board, answer: Values, cell: Position, compass: string): Token {
  return totalOf(answer, board.ray(cell, DIRECTIONS[COMPASS.indexOf(compass)])) + compass;
}

/** An arrow is likelier to point the longer way, and never straight off the board. */
function randomCompass({ board, random }: Order, cell: Position): string {
  return random.pick(DIRECTIONS.flatMap((step, direction) => board.ray(cell, step).map(() => COMPASS[direction])));
}

/** Whether more clue cells would leave each white cell beside them a way in and a way out. */
function leavesRoom(board: Board, taken: (cell: Position) => boolean, added: Region): boolean {
  const whiteBeside = (cell: Position): Region =>
    board.neighbours(cell).filter((next) => !taken(next) && !added.includes(next));
  return added.flatMap(whiteBeside).every((cell) => whiteBeside(cell).length > 1);
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: yajilin,
  size: [10, 10],
  minSide: 4,
  symmetry: 'none',
  density: 1,

  layOut({ board, random, orbit }) {
    const cells = random.shuffled(board.all('cells'));
    const clues = new Set<Position>();
    for (const added of cells.map(orbit)) {
      if (clues.size >= CLUE_SHARE * cells.length) break;
      if (leavesRoom(board, (cell) => clues.has(cell), added)) for (const cell of added) clues.add(cell);
    }
    return { grid: gridOf(board, (cell) => (clues.has(cell) ? 'x' : '')) };
  },

  fill: (layout, { board, random }) =>
    randomSolution(yajilin.design(layout), random, (position) =>
      board.layerOf(position) === 'cells' && random.chance(SHADED_WISH) ? 1 : undefined,
    ),

  /** Arrows keep their directions. */
  derive({ layout, answer }, order) {
    const tokens = cellsOf(layout.grid);
    const compassAt = (cell: Position): string =>
      tokens[cell] === 'x' ? randomCompass(order, cell) : tokens[cell].slice(-1);
    return { grid: gridOf(order.board, (cell) => tokens[cell] && arrowAt(order.board, answer, cell, compassAt(cell))) };
  },

  /** Turns an arrow to tell the two solutions apart, or else shades a cell in doubt, or makes it a clue. */
  *mend(draft, rival, { board, random, orbit }) {
    const { layout, answer } = draft;
    const tokens = cellsOf(layout.grid);
    const withToken = (cells: Region, token: Token): TokenGrid =>
      gridOf(board, (cell) => (cells.includes(cell) ? token : tokens[cell]));
    const clues = board.all('cells').filter((cell) => tokens[cell]);
    if (clues.length > Math.max(4, MOST_CLUES * tokens.length)) return undefined;
    const turns = clues.flatMap((cell) =>
      [...COMPASS]
        .filter((compass) => arrowAt(board, answer, cell, compass) !== arrowAt(board, rival, cell, compass))
        .map((compass) => ({ cell, token: `?${compass}` })),
    );
    if (turns.length > 0 && random.chance(GENTLE_CHANCE)) {
      const { cell, token } = random.pick(turns);
      return { layout: { grid: withToken([cell], token) }, answer };
    }
    const cell = random.pick(cellsInDoubt(board, answer, rival));
    if (!answer[cell] && random.chance(GENTLE_CHANCE)) {
      return {
        layout,
        answer: (yield* refillWith(yajilin.design(allAs('x', layout)), random, answer, cell, 1)) ?? answer,
      };
    }
    const grid = withToken(orbit(cell), 'x');
    const mended = yield* randomSolution(yajilin.design(allAs('x', { grid })), random, (position) => answer[position]);
    return mended ? { layout: { grid }, answer: mended } : draft;
  },

  spares: (clues) => oneByOne(spareTokens(clues, 'x')),
};
