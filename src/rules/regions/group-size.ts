import type { Board } from '../../model/board.js';
import { defineRule, type Fault } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postGroupGrowth } from './group-growth.js';
import { pieceAt, piecesOf } from './pieces.js';

interface GroupSizeTerms {
  board: Board;
  /** A value that stands for itself and all above it, so that its groups may be larger. */
  standIn?: number;
}

/**
 * Cells of equal value that hang together are as many as that value. The region is the whole board.
 * Faults: `too-large`, `too-small`. Arguments: `finished`, `too-large`, `only-way-out`, `no-room`.
 */
export const groupSize = defineRule<GroupSizeTerms>({
  check({ board, region, standIn }, values) {
    const filled = region.filter((cell) => values[cell] !== UNDECIDED);
    return piecesOf(board, filled, values).flatMap((at): Fault[] => {
      const value = values[at[0]];
      if (at.length > value && value !== standIn) return [{ kind: 'too-large', at, value }];
      const space = pieceAt(board, at[0], (cell) => values[cell] === value || values[cell] === UNDECIDED, value);
      return space.length < value ? [{ kind: 'too-small', at, value }] : [];
    });
  },

  post({ board, region, standIn }, network) {
    const neighbours = region.map((cell) => board.neighbours(cell));
    const highest = region.reduce((most, cell) => Math.max(most, board.highest[cell]), 0);
    for (let value = 1; value <= highest; value++) {
      const members = region.map((cell) => network.is(cell, value));
      postGroupGrowth(network, {
        members,
        marks: members,
        neighbours,
        min: value,
        max: value === standIn ? Infinity : value,
      });
    }
  },
});
