import { range } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import { not } from '../../model/network.js';

interface FirstSeenTerms {
  value: number;
  /** A promise, kept by other constraints, that the region holds each value from 1 to this exactly once. */
  highest: number;
}

/**
 * `value` is the first in the region that is not 0. The fault names the value that stands in its way, if any.
 * Arguments: `too-deep`, `in-front`, `behind`.
 */
export const firstSeen = defineRule<FirstSeenTerms>({
  check({ region, value }, values) {
    const first = region.findIndex((position) => values[position] > 0);
    const before = first < 0 ? region : region.slice(0, first);
    if (values[region[first]] === value) return [];
    const hasRoom = before.some((position) => values[position] !== 0);
    if (hasRoom && region.every((position) => values[position] !== value)) return [];
    return [first < 0 ? { at: region } : { at: [region[first]], value: values[region[first]] }];
  },

  post({ region, value, highest }, network) {
    const places = region.map((position) => network.is(position, value));
    const depth = region.length - highest + 1;
    network.argue('too-deep');
    for (const place of places.slice(depth)) network.atLeastOne([not(place)]);
    network.argue('in-front');
    region.slice(0, depth).forEach((position, index) => {
      for (const other of range(highest, 1)) {
        if (other !== value) network.atLeastOne([not(network.is(position, other)), ...places.slice(0, index)]);
      }
    });
    network.argue('behind');
    places.slice(0, depth).forEach((place, index) => {
      for (const position of region.slice(0, index)) network.atLeastOne([not(place), network.is(position, 0)]);
    });
  },
});
