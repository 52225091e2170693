import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';

/** Some position of the region holds one of the wanted values. */
export const oneOf = defineRule<{ wanted: readonly number[] }>({
  check({ region, wanted }, values) {
    const isPossible = region.some((position) => values[position] === UNDECIDED || wanted.includes(values[position]));
    return isPossible ? [] : [{ at: region }];
  },

  post({ region, wanted }, network) {
    network.atLeastOne(region.flatMap((position) => wanted.map((value) => network.is(position, value))));
  },
});
