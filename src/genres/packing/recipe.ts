import { cellsOf, type Token } from '../../codecs/alphabet.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import { bordersBetween } from '../../generator/partitions.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { range } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { laidAt } from '../../rules/shapes/shape.js';
import { GAP, type Clues } from './codecs.js';
import { packing } from './index.js';
import { PENTOMINOES, TETROMINOES, kindsOf, letterOf } from './pieces.js';

const SETS: Record<string, Token[]> = {
  mixed: [...TETROMINOES, ...PENTOMINOES],
  pentominoes: PENTOMINOES,
  tetrominoes: TETROMINOES,
};
const FREEDOM = { rotate: true, reflect: true };
/** Of so many packings, the one with the fewest gaps is taken. */
const TRIES = 40;

/** Lays pieces in reading order, the least used first, and leaves a gap where none fits. Like pieces never touch. */
function pack({ board, random, choices }: Order): Clues {
  const set = SETS[choices.pieces];
  const kinds = kindsOf(set, FREEDOM);
  const tokens = board.all('cells').map(() => '');
  const pieces: Token[] = [];
  const uses = (index: number): number => pieces.filter((piece) => piece === set[index]).length;

  function lay(index: number, first: Position): boolean {
    const { letter, shapes } = kinds[index];
    const isFree = (cell: Position): boolean =>
      !tokens[cell] && board.neighbours(cell).every((next) => tokens[next] !== letter);
    const cells = random
      .shuffled(shapes)
      .map((shape) => laidAt(board, shape, first, isFree))
      .find(Boolean);
    if (cells) pieces.push(set[index]);
    for (const cell of cells ?? []) tokens[cell] = letter;
    return !!cells;
  }

  for (const first of tokens.keys()) {
    if (tokens[first]) continue;
    const order = random.shuffled(range(set.length)).sort((a, b) => uses(a) - uses(b));
    if (!order.some((index) => lay(index, first))) tokens[first] = GAP;
  }
  pieces.sort((a, b) => letterOf(a).charCodeAt(0) - letterOf(b).charCodeAt(0));
  return { grid: gridOf(board, (cell) => tokens[cell]), pieces, ...FREEDOM };
}

const gapsIn = ({ grid }: Clues): number => cellsOf(grid).filter((token) => token === GAP).length;

export const recipe: Recipe<Clues> = {
  genre: packing,
  size: [7, 7],
  minSide: 4,
  maxSide: 14,
  choices: { pieces: Object.keys(SETS) },

  layOut: (order) =>
    range(TRIES)
      .map(() => pack(order))
      .sort((a, b) => gapsIn(a) - gapsIn(b))[0],

  fill(layout, { board }) {
    const letters = cellsOf(layout.grid).map((token) => token.charCodeAt(0));
    const { board: shape } = packing.design(layout);
    return bordersBetween(board, letters).map((mark, edge) => (shape.isFloor(edge) ? mark : 0));
  },

  derive: ({ layout }) => layout,
  spares: (clues) => spareTokens(clues).filter(({ cell = 0 }) => cellsOf(clues.grid)[cell] !== GAP),
};
