import { range } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { not } from '../../model/network.js';
import { oncePerKey } from '../shared/once.js';
import { postReadings } from '../shared/readings.js';

/** For each value that the region's positions take, a helper number that is 1 if the region holds it. */
export const usedValuesOf = oncePerKey((network, [first]: Region): Position[] => {
  const { lowest, highest } = network.board;
  return range(highest[first] - lowest[first] + 1).map(() => network.newNumber(0, 1));
});

/**
 * Each value in the region is there as often as it says. All its positions take the same values.
 * Faults: `too-many`, `too-few`. Argument: `self-count`.
 */
export const selfCounting = defineRule({
  check({ region }, values) {
    const open = region.filter((position) => values[position] === UNDECIDED).length;
    return [...new Set(region.map((position) => values[position]))].flatMap((value) => {
      const at = region.filter((position) => values[position] === value);
      if (value === UNDECIDED || (at.length <= value && at.length + open >= value)) return [];
      return { kind: at.length > value ? 'too-many' : 'too-few', at, value };
    });
  },

  post({ region }, network) {
    const [lowest, highest] = [network.board.lowest[region[0]], network.board.highest[region[0]]];
    const digits = range(highest - lowest + 1, lowest);
    const used = usedValuesOf(network, region);
    network.argue('self-count');
    digits.forEach((digit, place) => {
      const places = region.map((position) => network.is(position, digit));
      for (const held of places) network.atLeastOne([not(held), network.is(used[place], 1)]);
      network.atLeastOne([network.is(used[place], 0), ...places]);
      postReadings<number>(network, region, {
        start: 0,
        next(count, value) {
          if (value !== digit) return count;
          return count < digit ? count + 1 : undefined;
        },
        accepts: (count) => count === 0 || count === digit,
      });
    });
    // So the values that are used add up to the number of positions.
    postReadings<number>(network, used, {
      digits: used.map(() => 0b11),
      start: 0,
      next: (sum, isUsed, place) => sum + isUsed * digits[place],
      accepts: (sum) => sum === region.length,
    });
  },
});
