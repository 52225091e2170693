import { range } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { not } from '../../model/network.js';
import { noRepeats } from './distinct.js';

interface ConsecutiveTerms {
  distinct: true;
  /** A promise, kept by other constraints, that these positions hold none of the region's values. */
  peers?: Region;
}

/**
 * The region holds a run of consecutive values in any order. All its positions take the same values.
 * Faults: `repeat`, `too-far-apart`. Arguments: `out-of-reach`, `needed-in-run`, `taken-by-run`, and those of `distinct`.
 */
export const consecutive = defineRule<ConsecutiveTerms>({
  check(constraint, values) {
    const { region } = constraint;
    const faults = noRepeats.check(constraint, values);
    const decided = region.filter((position) => values[position] !== UNDECIDED).sort((a, b) => values[a] - values[b]);
    const [least, greatest] = [decided[0], decided[decided.length - 1]];
    if (values[greatest] - values[least] >= region.length)
      faults.push({ kind: 'too-far-apart', at: [least, greatest] });
    return faults;
  },

  post(constraint, network) {
    const { region, peers = [] } = constraint;
    const [lowest, highest] = [network.board.lowest[region[0]], network.board.highest[region[0]]];
    noRepeats.post(constraint, network);
    const starts = range(highest - lowest + 2 - region.length, lowest);
    if (starts.length < 2) return;
    const start = network.newNumber(lowest, starts[starts.length - 1]);
    for (let value = lowest; value <= highest; value++) {
      const reaches = (first: number): boolean => first <= value && value < first + region.length;
      const runsWith = starts.filter(reaches).map((first) => network.is(start, first));
      const runsWithout = starts.filter((first) => !reaches(first)).map((first) => network.is(start, first));
      const places = region.map((position) => network.is(position, value));
      network.argue('out-of-reach');
      for (const place of places) network.atLeastOne([not(place), ...runsWith]);
      network.argue('needed-in-run');
      network.atLeastOne([...places, ...runsWithout]);
      for (const run of runsWith) network.atLeastOne([...places, not(run)]);
      network.argue('taken-by-run');
      for (const peer of peers) network.atLeastOne([not(network.is(peer, value)), ...runsWithout]);
    }
    network.argue('out-of-reach');
    for (const position of region) {
      for (const first of starts) {
        const inRun = range(region.length, first).map((value) => network.is(position, value));
        network.atLeastOne([not(network.is(start, first)), ...inRun]);
      }
    }
  },
});
