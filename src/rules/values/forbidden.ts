import { defineRule } from '../../model/constraint.js';
import { not } from '../../model/network.js';

/** In a pattern, matches every value. */
export const ANY = -2;

/** The region matches none of the patterns, each a value for every position. A fault's `value` is its pattern's index. */
export const forbidden = defineRule<{ patterns: readonly (readonly number[])[] }>({
  check({ region, patterns }, values) {
    const index = patterns.findIndex((pattern) =>
      pattern.every((value, place) => value === ANY || values[region[place]] === value),
    );
    return index < 0 ? [] : [{ at: region.filter((_, place) => patterns[index][place] !== ANY), value: index }];
  },

  post({ region, patterns }, network) {
    for (const pattern of patterns) {
      const escapes: number[] = [];
      pattern.forEach((value, place) => value !== ANY && escapes.push(not(network.is(region[place], value))));
      network.atLeastOne(escapes);
    }
  },
});
