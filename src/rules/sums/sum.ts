import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { noRepeats } from '../digits/distinct.js';
import { postCombinations } from './combinations.js';
import { postPartialSums } from './partial-sums.js';
import { postReadings, type Sees } from '../shared/readings.js';
import { postSumAtMost } from './sum-bounds.js';

/** Up to this many cells, of which only some see each other, every filling is tried. */
const FEW_CELLS = 4;
/** While a cage has more open cells than this, its partial sums add nothing to its combinations that a search needs. */
const MOST_OPEN_IN_CAGE = 3;

export interface SumTerms {
  /** A whole number for each position of the region, which may be negative. The default is 1. */
  weights?: readonly number[];
  total: number;
  /** No value repeats in the region. */
  distinct?: boolean;
  sees?: Sees;
}

/**
 * The region's values, which stay below 31, add up to a total.
 * Faults: `too-large` and `too-small` with the sum so far, and `repeat` with the digit.
 * Arguments: `combinations`, `sum-bounds` for far-off totals, and those of `distinct`.
 */
export const sum = defineRule<SumTerms>({
  check(constraint, values) {
    const { region, weights, total } = constraint;
    const faults = constraint.distinct ? noRepeats.check(constraint, values) : [];
    let [value, canRise, canFall] = [0, false, false];
    region.forEach((position, place) => {
      const weight = weights?.[place] ?? 1;
      if (values[position] !== UNDECIDED) value += weight * values[position];
      else if (weight > 0) canRise = true;
      else if (weight < 0) canFall = true;
    });
    if (value > total && !canFall) faults.push({ kind: 'too-large', at: region, value });
    if (value < total && !canRise) faults.push({ kind: 'too-small', at: region, value });
    return faults;
  },

  post(constraint, network) {
    const { total } = constraint;
    const { region, weights } = mergedTerms(constraint);
    const isOneDigit = constraint.region.length === 1 && weights[0] === 1;
    if (isOneDigit) return network.atLeastOne([network.is(region[0], total)]);
    const sees = constraint.distinct ? () => true : constraint.sees;
    const isCage = sees && weights.every((weight) => weight === 1) && allSee(region, sees);
    // A cage's combinations forbid repeats too, but only hints need to tell that apart.
    const isCovered = isCage && network.isForSearch && region.length === constraint.region.length;
    if (constraint.distinct && !isCovered) noRepeats.post(constraint, network);

    network.argue('combinations');
    if (isCage && !postCombinations(network, region, total)) return;
    if (sees && !isCage && region.length <= FEW_CELLS) {
      return postReadings<number>(network, region, {
        sees,
        start: 0,
        next: (state, value, place) => state + weights[place] * value,
        accepts: (state) => state === total,
      });
    }
    const mostOpen = isCage && network.isForSearch ? MOST_OPEN_IN_CAGE : region.length;
    if (postPartialSums(network, region, weights, total, mostOpen)) return;
    network.argue('sum-bounds');
    const negated = weights.map((weight) => -weight);
    postSumAtMost(network, region, weights, total);
    postSumAtMost(network, region, negated, -total);
  },
});

/** The terms with each position once, and none that cancels out. */
export function mergedTerms(constraint: SumTerms & { region: Region }): { region: Region; weights: number[] } {
  const weightAt = new Map<Position, number>();
  constraint.region.forEach((position, place) => {
    weightAt.set(position, (weightAt.get(position) ?? 0) + (constraint.weights?.[place] ?? 1));
  });
  const region = [...weightAt.keys()].filter((position) => weightAt.get(position));
  return { region, weights: region.map((position) => weightAt.get(position) as number) };
}

export function allSee(region: Region, sees: Sees): boolean {
  return region.every((a, place) => region.every((b, other) => other <= place || sees(a, b)));
}
