import { range } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postStretchSum } from './stretch-sum.js';

/**
 * The first X values add up to a total, where X is the very first. Another constraint must make the region hold each
 * value once. Faults: `too-large`, `too-small`. Arguments: those of `postStretchSum`.
 */
export const xSum = defineRule<{ total: number }>({
  check({ region, total }, values) {
    const length = values[region[0]];
    if (length === UNDECIDED) return [];
    const counted = region.slice(0, length).map((position) => values[position]);
    const value = counted.reduce((sum, digit) => sum + Math.max(0, digit), 0);
    const at = region.slice(0, Math.max(1, length));
    if (value > total) return [{ kind: 'too-large', at, value }];
    return value < total && !counted.includes(UNDECIDED) ? [{ kind: 'too-small', at, value }] : [];
  },

  post({ region, total }, network) {
    const [first] = region;
    const lengths = range(region.length, network.board.lowest[first]);
    const stretches = lengths.map((x) => ({ when: [network.is(first, x)], from: 0, to: Math.min(x, region.length) }));
    postStretchSum(network, region, stretches, total);
  },
});
