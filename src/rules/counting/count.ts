import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { placesOf, postBetween } from './cardinality.js';

export interface CountTerms {
  /** The value that is counted. The default is 1. */
  value?: number;
  min?: number;
  max?: number;
}

/** From `min` to `max` positions of the region hold `value`. Faults: `too-many`, `too-few`. */
export const count = defineRule<CountTerms>({
  kind: 'count',
  check({ region, about, value = 1, min = 0, max = Infinity }, values) {
    let held = 0;
    let open = 0;
    for (const position of region) {
      if (values[position] === value) held++;
      else if (values[position] === UNDECIDED) open++;
    }
    if (held > max) {
      const holders = region.filter((position) => values[position] === value);
      return [{ kind: 'too-many', at: about === undefined ? holders : [...new Set([about, ...holders])] }];
    }
    if (held + open >= min) return [];
    const at = about === undefined ? region.filter((position) => values[position] !== value) : [about];
    return [{ kind: 'too-few', at }];
  },

  post({ region, value = 1, min = 0, max = Infinity }, network) {
    postBetween(network, placesOf(network, region, value), min, max);
  },
});
