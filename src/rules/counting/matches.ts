import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postBetween } from './cardinality.js';

/**
 * Exactly `amount` positions hold the value that is `wanted` of each. Faults: `too-many`, `too-few`.
 * Arguments: `count-reached`, `count-needs-all`.
 */
export const matches = defineRule<{ wanted: readonly number[]; amount: number }>({
  check({ region, wanted, amount }, values) {
    const held = region.filter((position, place) => values[position] === wanted[place]);
    if (held.length > amount) return [{ kind: 'too-many', at: held }];
    const open = region.filter((position) => values[position] === UNDECIDED);
    return held.length + open.length < amount ? [{ kind: 'too-few', at: region }] : [];
  },

  post({ region, wanted, amount }, network) {
    const literals = region.map((position, place) => network.is(position, wanted[place]));
    postBetween(network, literals, amount, amount);
  },
});
