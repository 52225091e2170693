import { defineRule } from '../model/constraint.js';
import { UNDECIDED } from '../model/marks.js';

/** Every position of the region holds `value` from the start, and the solver cannot change it. */
export const given = defineRule<{ value: number }>({
  kind: 'given',

  check({ region, value }, values) {
    const at = region.filter((position) => values[position] !== value && values[position] !== UNDECIDED);
    return at.length > 0 ? [{ at }] : [];
  },

  post({ region, value }, network) {
    for (const position of region) network.atLeastOne([network.is(position, value)]);
  },
});
