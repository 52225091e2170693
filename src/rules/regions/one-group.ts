import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { postIslandReach } from './island-reach.js';
import { pieceAt } from './pieces.js';

/**
 * At most `value` cells hold `value`, and all hang together with the given at `about`. The region is the whole board.
 * Arguments: `too-far`, `only-link`.
 */
export const oneGroup = defineRule<{ board: Board; value: number; about: Position }>({
  check({ board, region, value, about }, values) {
    const at = region.filter((cell) => values[cell] === value);
    const space = pieceAt(board, about, (cell) => values[cell] === value || values[cell] === UNDECIDED);
    return at.length > value || at.some((cell) => !space.includes(cell)) ? [{ at }] : [];
  },

  post({ board, region, value, about }, network) {
    const members = region.map((cell) => network.is(cell, value));
    const neighbours = region.map((cell) => board.neighbours(cell));
    postIslandReach(network, { members, marks: members, neighbours, min: value, max: value }, about);
  },
});
