import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postSupports, type Allows } from './supports.js';

/** The values of the region's two positions go together. Argument: `no-partner`. */
export const pair = defineRule<{ allows: Allows }>({
  check({ region, allows }, values) {
    const [first, second] = region.map((position) => values[position]);
    return first === UNDECIDED || second === UNDECIDED || allows(first, second) ? [] : [{ at: region }];
  },

  post({ region, allows }, network) {
    network.argue('no-partner');
    postSupports(network, region[0], region[1], allows);
  },
});
