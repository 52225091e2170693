import type { Puzzle } from '../../model/puzzle.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { data, type Clues } from './data.js';
import { design, drawSymbol } from './design.js';
import { gridCells, isBorder } from './grid.js';
import { PARTS } from './parts/bundled.js';

const LARGEST_ADOPTED = 2500;

/** Rules out many drawings before the code that reads them as genres is loaded. */
function mayBeAGenre({ clues, caveats, rows, cols }: Puzzle): boolean {
  const { drawings, erased, grid } = clues as Clues;
  const isPlain = erased.length === 0 && drawings.every((one) => one.type === 'fill' || isBorder(one));
  return isPlain && !caveats?.length && rows * cols <= LARGEST_ADOPTED && gridCells({ grid }).length > 0;
}

export const drawn: Genre<Clues> = {
  ...CATALOGUE.drawn,
  rules: 'This puzzle came without its rules. Look for them where it was published.',
  data,
  design,
  adopt: (puzzle, shelf) => (mayBeAGenre(puzzle) ? PARTS.adopt()(puzzle, shelf, drawSymbol) : undefined),
};
