import { defineRule } from '../model/constraint.js';
import type { Position } from '../model/coord.js';
import { UNDECIDED } from '../model/marks.js';
import { noRepeats } from './distinct.js';
import { postReadings, type Sees } from './shared/readings.js';
import { postSumAtMost } from './shared/sum-bounds.js';

export interface SumTerms {
  /** A whole number for each position of the region, which may be negative. The default is 1. */
  weights?: readonly number[];
  /** Sets both `min` and `max`. */
  total?: number;
  min?: number;
  max?: number;
  /** No value repeats in the region. */
  distinct?: boolean;
  sees?: Sees;
}

/**
 * The region's values, which stay below 31, add up to a total or to within a range.
 * Faults: `too-large` and `too-small` with the sum so far, and `repeat` with the digit.
 * Arguments: `sum-bounds`, `combinations`, and those of `distinct`.
 */
export const sum = defineRule<SumTerms>({
  kind: 'sum',

  check(constraint, values) {
    const { region, weights, total, min = total ?? -Infinity, max = total ?? Infinity } = constraint;
    const faults = constraint.distinct ? noRepeats.check(constraint, values) : [];
    let [value, canRise, canFall] = [0, false, false];
    region.forEach((position, place) => {
      const weight = weights?.[place] ?? 1;
      if (values[position] !== UNDECIDED) value += weight * values[position];
      else if (weight > 0) canRise = true;
      else if (weight < 0) canFall = true;
    });
    if (value > max && !canFall) faults.push({ kind: 'too-large', at: region, value });
    if (value < min && !canRise) faults.push({ kind: 'too-small', at: region, value });
    return faults;
  },

  post(constraint, network) {
    const { total, min = total ?? -Infinity, max = total ?? Infinity } = constraint;
    const weightAt = new Map<Position, number>();
    constraint.region.forEach((position, place) => {
      weightAt.set(position, (weightAt.get(position) ?? 0) + (constraint.weights?.[place] ?? 1));
    });
    const region = [...weightAt.keys()].filter((position) => weightAt.get(position));
    const weights = region.map((position) => weightAt.get(position) as number);
    if (constraint.distinct) noRepeats.post(constraint, network);
    network.argue('sum-bounds');
    if (max < Infinity) postSumAtMost(network, region, weights, max);
    if (min > -Infinity)
      postSumAtMost(
        network,
        region,
        weights.map((weight) => -weight),
        -min,
      );
    if (region.length > 5 || constraint.weights || region.length < constraint.region.length) return;
    network.argue('combinations');
    postReadings<number>(network, region, {
      sees: constraint.sees,
      start: 0,
      next: (state, value) =>
        !constraint.distinct ? state + value : state & (1 << value) ? undefined : state | (1 << value),
      accepts(state) {
        let reached = constraint.distinct ? 0 : state;
        if (constraint.distinct) for (let digit = 1; digit < 31; digit++) if (state & (1 << digit)) reached += digit;
        return reached >= min && reached <= max;
      },
    });
  },
});
