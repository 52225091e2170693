import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postReadings } from '../shared/readings.js';

export interface VisibleTerms {
  count: number;
  /** A promise, kept by other constraints, that the region holds each of 1 to its length once. It sharpens reasoning. */
  isHouse?: boolean;
}

/**
 * Exactly `count` values are higher than all before them in the region, like skyscrapers seen from its start.
 * Faults: `too-many`, `too-few`. Argument: `skyline`.
 */
export const visible = defineRule<VisibleTerms>({
  check({ region, count, isHouse }, values) {
    const heights = region.map((position) => values[position]);
    const firstOpen = heights.indexOf(UNDECIDED);
    const front = firstOpen < 0 ? heights : heights.slice(0, firstOpen);
    const seen = region.filter((_, place) => front[place] > Math.max(-1, ...front.slice(0, place)));
    const isViewClosed = firstOpen < 0 || (isHouse && front.includes(region.length));
    const stillToCome = isViewClosed ? 0 : region.length - front.length;
    const certainToCome = isHouse && !isViewClosed ? 1 : 0;
    if (seen.length + certainToCome > count) return [{ kind: 'too-many', at: seen.length > 0 ? seen : region }];
    return seen.length + stillToCome < count ? [{ kind: 'too-few', at: region }] : [];
  },

  post({ region, count, isHouse }, network) {
    network.argue('skyline');
    // A state is 32 times the number seen, plus the greatest height.
    postReadings<number>(network, region, {
      start: 0,
      next(state, height, place) {
        const tallest = state & 31;
        if (place === 0 || height > tallest) return state >> 5 < count ? state - tallest + 32 + height : undefined;
        return isHouse && (height === tallest || tallest <= place) ? undefined : state;
      },
      accepts: (state) => state >> 5 === count,
    });
  },
});
