import type { Region } from '../../model/coord.js';
import { TRUE, not, type Literal, type Network } from '../../model/network.js';
import { digitsIn, listDigits, lowestOf, type Digits } from './candidates.js';
import { exactlyOne, presenceIn } from './presence.js';
import { postReadings } from './readings.js';

/** Up to this many combinations, each gets a literal. */
const FEW = 40;

/** The sets of `size` of the rising `digits` that add up to between `min` and `max`. Stops once there are many. */
function combinationsOf(digits: readonly number[], size: number, min: number, max: number): Digits[] {
  const sums = [0];
  digits.forEach((digit, index) => sums.push(sums[index] + digit));
  const found: Digits[] = [];
  const extend = (chosen: Digits, from: number, left: number, total: number): void => {
    if (total + sums[digits.length] - sums[digits.length - left] < min) return;
    if (left === 0) return void (total <= max && found.push(chosen));
    for (let index = from; total + sums[index + left] - sums[index] <= max && found.length <= FEW; index++) {
      extend(chosen | (1 << digits[index]), index + 1, left - 1, total + digits[index]);
    }
  };
  if (size <= digits.length) extend(0, 0, size, 0);
  return found;
}

/**
 * The region, in which no digit repeats, holds a set of digits that add up to between `min` and `max`.
 * Returns whether there is a choice of sets.
 */
export function postCombinations(network: Network, region: Region, min: number, max: number): boolean {
  const digits = listDigits(digitsIn(network.board, region));
  const presence = presenceIn(network, region);
  const combinations = combinationsOf(digits, region.length, min, max);
  if (combinations.length > FEW) {
    postManyCombinations(network, digits, presence, region.length, min, max);
    return true;
  }
  let [possible, shared] = [0, 0];
  for (const combination of combinations) {
    shared |= possible & combination;
    possible |= combination;
  }
  // A digit that only one combination has can stand for it.
  const chosen = combinations.map((combination) => {
    const own = combination & ~shared;
    return combinations.length === 1 ? TRUE : own ? presence[lowestOf(own)] : network.newFlag();
  });
  network.atLeastOne(chosen);
  for (const digit of digits) {
    const holding = [not(presence[digit])];
    const lacking = [presence[digit]];
    combinations.forEach((combination, index) => (combination & (1 << digit) ? holding : lacking).push(chosen[index]));
    if (holding.length === 1 || lacking.length === 1) network.atLeastOne(holding.length === 1 ? holding : lacking);
    else {
      if (holding[1] !== presence[digit]) exactlyOne(network, holding);
      exactlyOne(network, lacking);
    }
  }
  return combinations.length > 1;
}

/** Reads digit by digit whether it is present. A state is 32 times the sum so far, plus the count. */
function postManyCombinations(
  network: Network,
  digits: readonly number[],
  presence: readonly Literal[],
  size: number,
  min: number,
  max: number,
): void {
  const tallies = digits.map((digit) => {
    const tally = network.newNumber(0, 1);
    exactlyOne(network, [network.is(tally, 0), presence[digit]]);
    return tally;
  });
  postReadings<number>(network, tallies, {
    digits: 0b11,
    start: 0,
    next(state, isPresent, place) {
      const next = state + isPresent * (32 * digits[place] + 1);
      return (next & 31) <= size && next >> 5 <= max ? next : undefined;
    },
    accepts: (state) => (state & 31) === size && state >> 5 >= min,
  });
}
