import type { Board } from '../../model/board.js';
import { defineRule, type Fault } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postAtMost } from '../counting/cardinality.js';
import { postGroupGrowth } from './group-growth.js';
import { pieceAt, piecesOf } from './pieces.js';

interface GroupSizeTerms {
  board: Board;
  /** A value that stands for itself and all above it, so that its groups may be larger. */
  standIn?: number;
  /** The values above `standIn` that it does not stand for. No other may be used. */
  listed?: ReadonlySet<number>;
}

function isLeftOut({ standIn = Infinity, listed }: GroupSizeTerms, value: number): boolean {
  return value > standIn && !listed?.has(value);
}

/**
 * Cells of equal value that hang together are as many as that value. The region is the whole board.
 * Faults: `too-large`, `too-small`. Arguments: `finished`, `too-large`, `only-way-out`, `no-room`.
 */
export const groupSize = defineRule<GroupSizeTerms>({
  check(terms, values) {
    const { board, region, standIn } = terms;
    const filled = region.filter((cell) => values[cell] !== UNDECIDED);
    return piecesOf(board, filled, values).flatMap((at): Fault[] => {
      const value = values[at[0]];
      if (isLeftOut(terms, value) || (at.length > value && value !== standIn))
        return [{ kind: 'too-large', at, value }];
      const space = pieceAt(board, at[0], (cell) => values[cell] === value || values[cell] === UNDECIDED, value);
      return space.length < value ? [{ kind: 'too-small', at, value }] : [];
    });
  },

  post(terms, network) {
    const { board, region, standIn } = terms;
    const neighbours = region.map((cell) => board.neighbours(cell));
    const highest = region.reduce((most, cell) => Math.max(most, board.highest[cell]), 0);
    for (let value = 1; value <= highest; value++) {
      const members = region.map((cell) => network.is(cell, value));
      const max = value === standIn ? Infinity : value;
      if (isLeftOut(terms, value)) postAtMost(network, members, 0);
      else postGroupGrowth(network, { members, marks: members, neighbours, min: value, max });
    }
  },
});
