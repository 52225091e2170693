import { toGrid, type TokenGrid } from '../../codecs/alphabet.js';
import type { Position } from '../../model/coord.js';
import { WALL } from './index.js';
import type { SlidingMechanics } from './mechanics.js';

/** The walls, and the labels of the pieces that have a place. */
export function gridAt({ board, pieces }: SlidingMechanics, places: readonly (Position | undefined)[]): TokenGrid {
  const labels = board.all('cells').map((cell): string => (board.material(cell) === 'wall' ? WALL : ''));
  places.forEach((place, piece) => {
    const { label, offsets } = pieces[piece];
    if (place !== undefined) for (const offset of offsets) labels[place + offset] = label;
  });
  return toGrid(labels, board.cols);
}
