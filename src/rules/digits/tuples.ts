import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postReadings } from '../shared/readings.js';

/** The region reads as one of the tuples, each a value below 31 for every position. Argument: `no-tuple`. */
export const tuples = defineRule<{ tuples: readonly (readonly number[])[] }>({
  check({ region, tuples }, values) {
    const fits = (tuple: readonly number[]): boolean =>
      region.every((position, place) => values[position] === UNDECIDED || values[position] === tuple[place]);
    return tuples.some(fits) ? [] : [{ at: region }];
  },

  post({ region, tuples }, network) {
    const beginnings = new Set<string>();
    for (const tuple of tuples) {
      let beginning = '';
      for (const value of tuple) beginnings.add((beginning += `${value} `));
    }
    network.argue('no-tuple');
    postReadings<string>(network, region, {
      start: '',
      next: (read, value) => (beginnings.has(`${read}${value} `) ? `${read}${value} ` : undefined),
      accepts: () => tuples.length > 0,
    });
  },
});
