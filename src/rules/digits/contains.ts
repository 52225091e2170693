import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postReadings } from '../shared/readings.js';

/** The region holds each of a few values, as often as it is listed. Argument: `no-room`. */
export const contains = defineRule<{ wanted: readonly number[] }>({
  check({ region, wanted }, values) {
    const held = region.map((position) => values[position]);
    let missing = 0;
    for (const value of wanted) {
      if (held.includes(value)) held.splice(held.indexOf(value), 1);
      else missing++;
    }
    return missing > held.filter((value) => value === UNDECIDED).length ? [{ at: region }] : [];
  },

  post({ region, wanted }, network) {
    network.argue('no-room');
    // A state has a bit for each wanted value that has been found.
    postReadings<number>(network, region, {
      start: 0,
      next(found, value) {
        const index = wanted.findIndex((other, bit) => other === value && !(found & (1 << bit)));
        return index < 0 ? found : found | (1 << index);
      },
      accepts: (found) => found === (1 << wanted.length) - 1,
    });
    // The same again as clauses, which learning can build on.
    for (const value of wanted) network.atLeastOne(region.map((position) => network.is(position, value)));
  },
});
