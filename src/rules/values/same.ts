import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { not } from '../../model/network.js';

/** All positions of the region, which share one range of values, hold the same. Argument: `same`. */
export const same = defineRule({
  check({ region }, values) {
    const marked = region.filter((position) => values[position] !== UNDECIDED);
    return marked.some((position) => values[position] !== values[marked[0]]) ? [{ at: marked }] : [];
  },

  post({ region: [first, ...rest] }, network) {
    const { lowest, highest } = network.board;
    network.argue('same');
    for (const other of rest) {
      for (let value = lowest[first]; value <= highest[first]; value++) {
        network.atLeastOne([network.is(first, value), not(network.is(other, value))]);
        network.atLeastOne([not(network.is(first, value)), network.is(other, value)]);
      }
    }
  },
});
