import { defineRule } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { not } from '../../model/network.js';
import { postAtMost } from './cardinality.js';

interface SurplusTerms {
  /** They have no position in common. */
  sides: readonly [Region, Region];
  amount: number;
}

/** The first side holds exactly `amount` more 1s than the second. Argument: `sum-bounds`. */
export const surplus = defineRule<SurplusTerms>({
  check({ region, sides: [first, second], amount }, values) {
    const least = (side: Region): number => side.filter((position) => values[position] === 1).length;
    const most = (side: Region): number => side.filter((position) => values[position] !== 0).length;
    return least(first) - most(second) > amount || most(first) - least(second) < amount ? [{ at: region }] : [];
  },

  post({ sides: [first, second], amount }, network) {
    const gains = [...first.map((at) => network.is(at, 1)), ...second.map((at) => network.is(at, 0))];
    network.argue('sum-bounds');
    postAtMost(network, gains, second.length + amount);
    postAtMost(network, gains.map(not), first.length - amount);
  },
});
