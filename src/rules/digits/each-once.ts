import { range } from '../../model/board.js';
import { defineRule, type Fault } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postBetween, postExactlyOne } from '../counting/cardinality.js';

/**
 * The region holds each value from 1 to `highest` once, and 0 elsewhere.
 * Faults: `repeat` and `missing`, with the value. Arguments: `repeat`, `only-place`, and those of `count` for the zeros.
 */
export const eachOnce = defineRule<{ highest: number }>({
  check({ region, highest }, values) {
    const holding = (value: number): number[] => region.filter((position) => values[position] === value);
    const faults: Fault[] = [];
    const missing: number[] = [];
    for (const value of range(highest, 1)) {
      const at = holding(value);
      if (at.length > 1) faults.push({ kind: 'repeat', at, value });
      if (at.length === 0) missing.push(value);
    }
    const hasRoom = missing.length <= holding(UNDECIDED).length;
    return hasRoom || faults.length > 0 ? faults : [{ kind: 'missing', at: holding(0), value: missing[0] }];
  },

  post({ region, highest }, network) {
    const [zeros, ...others] = range(highest + 1).map((value) => region.map((position) => network.is(position, value)));
    for (const places of others) postExactlyOne(network, places, 'repeat', 'only-place');
    postBetween(network, zeros, region.length - highest, region.length - highest);
  },
});
