import { defineRule } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import { postReadings } from '../shared/readings.js';

/** Reads as far as the values are decided. */
function overshoots(line: Region, total: number, values: Values): boolean {
  let sum = 0;
  for (const position of line) {
    if (values[position] === UNDECIDED) return false;
    const room = total - (sum % total);
    if (values[position] > room) return true;
    sum += values[position];
  }
  return sum % total > 0;
}

/** The region, in its order, can be cut into stretches that each add up to a total. Argument: `no-cut`. */
export const segments = defineRule<{ total: number }>({
  check({ region, total }, values) {
    return [region, region.toReversed()].some((line) => overshoots(line, total, values)) ? [{ at: region }] : [];
  },

  post({ region, total }, network) {
    network.argue('no-cut');
    postReadings<number>(network, region, {
      start: 0,
      next: (sum, value) => (sum + value > total ? undefined : (sum + value) % total),
      accepts: (sum) => sum === 0,
    });
  },
});
