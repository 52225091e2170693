import type { Position, Region } from '../../model/coord.js';
import { FALSE, not, type Literal, type Network } from '../../model/network.js';
import { digitsIn, highestOf, listDigits, type Digits } from '../shared/candidates.js';
import { postPresence } from '../shared/presence.js';
import { postReadings } from '../shared/readings.js';

/** Up to this many combinations, each gets a literal. */
const FEW = 40;

/** The sets of `size` of the rising `digits` that add up to `total`. Stops once there are many. */
function combinationsOf(digits: readonly number[], size: number, total: number): Digits[] {
  const sums = [0];
  digits.forEach((digit, index) => sums.push(sums[index] + digit));
  const found: Digits[] = [];
  const extend = (chosen: Digits, from: number, left: number, sum: number): void => {
    if (sum + sums[digits.length] - sums[digits.length - left] < total) return;
    if (left === 0) return void (sum === total && found.push(chosen));
    for (let index = from; sum + sums[index + left] - sums[index] <= total && found.length <= FEW; index++) {
      extend(chosen | (1 << digits[index]), index + 1, left - 1, sum + digits[index]);
    }
  };
  if (size <= digits.length) extend(0, 0, size, 0);
  return found;
}

/**
 * The region, in which no digit repeats, holds a set of digits that add up to `total`.
 * Returns whether there is a choice of sets.
 */
export function postCombinations(network: Network, region: Region, total: number): boolean {
  const digits = listDigits(digitsIn(network.board, region));
  const combinations = combinationsOf(digits, region.length, total);
  if (combinations.length > FEW) postDigitSet(network, region, total);
  else {
    const chosen = combinations.map(() => network.newFlag());
    network.exactlyOne(chosen);
    for (const digit of digits) {
      const holding: Literal[] = [];
      const lacking: Literal[] = [];
      for (let index = 0; index < chosen.length; index++) {
        (combinations[index] & (1 << digit) ? holding : lacking).push(chosen[index]);
      }
      postPresence(network, region, digit, either(network, holding, lacking));
    }
  }
  return combinations.length > 1;
}

/** "The chosen combination is one of `these`, not of the `others`." It needs no new literal if either side has few. */
function either(network: Network, these: readonly Literal[], others: readonly Literal[]): Literal {
  if (these.length < 2 && others.length > 0) return these[0] ?? FALSE;
  if (others.length < 2) return not(others[0] ?? FALSE);
  const flag = network.newFlag();
  network.exactlyOne([not(flag), ...these]);
  network.exactlyOne([flag, ...others]);
  return flag;
}

/**
 * The region, in which no digit repeats, adds up to `total`, plus the value of a helper number if there is an `excess`.
 * It reads digit by digit whether each is present. A state is 32 times the sum so far, plus the count.
 */
export function postDigitSet(
  network: Network,
  region: Region,
  total: number,
  excess?: { position: Position; values: Digits },
): void {
  const size = region.length;
  const digits = listDigits(digitsIn(network.board, region));
  const most = total + (excess ? highestOf(excess.values) : 0);
  const read = digits.map((digit) => {
    const position = network.newNumber(0, 1);
    postPresence(network, region, digit, network.is(position, 1));
    return { position, values: 0b11 };
  });
  if (excess) read.push(excess);
  const positions = read.map(({ position }) => position);
  postReadings<number>(network, positions, {
    digits: read.map(({ values }) => values),
    start: 0,
    next(state, value, place) {
      if (place === digits.length) return state - 32 * value;
      const next = state + value * (32 * digits[place] + 1);
      return (next & 31) <= size && next >> 5 <= most ? next : undefined;
    },
    accepts: (state) => state === 32 * total + size,
  });
}
