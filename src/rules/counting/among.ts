import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postBetween } from './cardinality.js';

/**
 * From `min` to `max` positions of the region hold any of the wanted values. Faults: `too-many`, `too-few`.
 * Arguments: those of `postBetween`.
 */
export const among = defineRule<{ wanted: readonly number[]; min: number; max: number }>({
  check({ region, wanted, min, max }, values) {
    const holders = region.filter((position) => wanted.includes(values[position]));
    if (holders.length > max) return [{ kind: 'too-many', at: holders }];
    const open = region.filter((position) => values[position] === UNDECIDED);
    return holders.length + open.length < min ? [{ kind: 'too-few', at: holders }] : [];
  },

  post({ region, wanted, min, max }, network) {
    const literals = region.flatMap((position) => wanted.map((value) => network.is(position, value)));
    postBetween(network, literals, min, max);
  },
});
