import { defineRule, type Fault } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { not } from '../../model/network.js';

interface SequenceTerms {
  value: number;
  neighboursOf(position: Position): Region;
  /** A promise, kept by the givens, that the value stands in one of these. */
  places(): Region;
  isGiven: boolean;
}

/**
 * One link of a chain that numbers the region from 1: `value` stands once, beside the value before it and the one after.
 * It takes a constraint for each value. Faults: `repeat`, `apart` from the next value, and `shut-in` with the one that has no room.
 * Arguments: `repeat`, `far-from-givens`, `within-reach`, `previous`, `next`.
 */
export const inSequence = defineRule<SequenceTerms>({
  check({ region, value, neighboursOf }, values) {
    const holding = (wanted: number): Position[] => region.filter((position) => values[position] === wanted);
    const at = holding(value);
    if (at.length !== 1) return at.length > 1 ? [{ kind: 'repeat', at, value }] : [];
    const around = neighboursOf(at[0]).map((position) => values[position]);
    const lacking = [value - 1, value + 1].filter((one) => one > 0 && one <= region.length && !around.includes(one));
    return lacking.flatMap((other): Fault[] => {
      const elsewhere = holding(other);
      if (elsewhere.length === 0) return around.includes(UNDECIDED) ? [] : [{ kind: 'shut-in', at, value: other }];
      return other > value ? [{ kind: 'apart', at: [...at, ...elsewhere] }] : [];
    });
  },

  post({ region, value, neighboursOf, places, isGiven }, network) {
    const holds = (position: Position): number => network.is(position, value);
    const within = new Set(places());
    network.argue('repeat');
    network.atMostOne((isGiven ? region : [...within]).map(holds));
    if (!isGiven) {
      network.argue('far-from-givens');
      for (const position of region) if (!within.has(position)) network.atLeastOne([not(holds(position))]);
      network.argue('within-reach');
      network.atLeastOne([...within].map(holds));
    }
    for (const other of [value - 1, value + 1]) {
      if (other < 1 || other > region.length) continue;
      network.argue(other < value ? 'previous' : 'next');
      for (const position of within) {
        network.atLeastOne([not(holds(position)), ...neighboursOf(position).map((next) => network.is(next, other))]);
      }
    }
  },
});
