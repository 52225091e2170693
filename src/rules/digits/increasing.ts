import { defineRule, type Fault } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postSupports } from './supports.js';

/**
 * The values never fall along the region, and if `strict` they rise at every step.
 * Faults: `out-of-order`, and `too-close` where the positions between two values have no room. Argument: `order`.
 */
export const increasing = defineRule<{ strict?: boolean }>({
  check({ region, strict }, values) {
    const faults: Fault[] = [];
    const step = strict ? 1 : 0;
    let last = -1;
    region.forEach((position, place) => {
      if (values[position] === UNDECIDED) return;
      const rise = last < 0 ? Infinity : values[position] - values[region[last]];
      if (rise < step * (place - last)) {
        faults.push({ kind: rise < step ? 'out-of-order' : 'too-close', at: [region[last], position] });
      }
      last = place;
    });
    return faults;
  },

  post({ region, strict }, network) {
    network.argue('order');
    for (let place = 1; place < region.length; place++) {
      postSupports(network, region[place - 1], region[place], (low, high) => (strict ? low < high : low <= high));
    }
  },
});
