import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postStretchSum, type Stretch } from './stretch-sum.js';

export interface SandwichTerms {
  /** The two values that bound the filling. */
  crusts: readonly [number, number];
  total: number;
}

/**
 * The values between the two crusts add up to a total. Another constraint must make the region hold each value once.
 * Faults: `too-large`, `too-small`. Arguments: those of `postStretchSum`.
 */
export const sandwich = defineRule<SandwichTerms>({
  check({ region, crusts, total }, values) {
    const line = region.map((position) => values[position]);
    const [first, last] = crusts.map((crust) => line.indexOf(crust)).sort((a, b) => a - b);
    if (first < 0) return [];
    const filling = line.slice(first + 1, last);
    const value = filling.reduce((sum, digit) => sum + Math.max(0, digit), 0);
    const at = region.slice(first, last + 1);
    if (value > total) return [{ kind: 'too-large', at, value }];
    return value < total && !filling.includes(UNDECIDED) ? [{ kind: 'too-small', at, value }] : [];
  },

  post({ region, crusts, total }, network) {
    const stretches: Stretch[] = [];
    region.forEach((one, here) =>
      region.forEach((other, there) => {
        const when = [network.is(one, crusts[0]), network.is(other, crusts[1])];
        if (here !== there) stretches.push({ when, from: Math.min(here, there) + 1, to: Math.max(here, there) });
      }),
    );
    postStretchSum(network, region, stretches, total, crusts);
  },
});
