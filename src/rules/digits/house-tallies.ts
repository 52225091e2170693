import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import type { Network } from '../../model/network.js';
import { postBetween } from '../counting/cardinality.js';
import { digitsIn, listDigits } from '../shared/candidates.js';
import { postPresence } from '../shared/presence.js';
import { postReadings } from '../shared/readings.js';
import { usedValuesOf } from './self-counting.js';

/** For each digit, a helper number that is 1 if these cells, in which no digit repeats, hold it. */
function presencesIn(network: Network, cells: Region, digits: readonly number[]): Position[] {
  const presences = digits.map(() => network.newNumber(0, 1));
  const literals = presences.map((presence) => network.is(presence, 1));
  digits.forEach((digit, place) => postPresence(network, cells, digit, literals[place]));
  postBetween(network, literals, cells.length, cells.length);
  return presences;
}

/**
 * Counts the digits of a `selfCounting` region house by house: a 7 must be in seven of the `parts`, in none of which a
 * digit repeats, and which make up the region. It is an implied constraint for the search alone.
 */
export const houseTallies = defineRule<{ parts: readonly Region[] }>({
  check: () => [],

  post({ region, parts }, network) {
    if (!network.isForSearch) return;
    const digits = listDigits(digitsIn(network.board, region));
    const used = usedValuesOf(network, region);
    const presences = parts.map((cells) => presencesIn(network, cells, digits));
    digits.forEach((digit, place) => {
      const read = [used[place], ...presences.map((ofPart) => ofPart[place])];
      postReadings<number>(network, read, {
        digits: read.map(() => 0b11),
        start: 0,
        next: (missing, value, at) => (at === 0 ? value * digit : missing - value),
        accepts: (missing) => missing === 0,
      });
    });
  },
});
