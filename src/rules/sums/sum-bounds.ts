import type { Region } from '../../model/coord.js';
import { FALSE, type Network } from '../../model/network.js';
import { digitsAt, eliminate, highestOf, lowestOf, pushEliminated, type Digits } from '../shared/candidates.js';

/** The digits that, times the weight, come to more than `limit`. */
function digitsAbove(weight: number, limit: number): Digits {
  const edge = weight > 0 ? Math.floor(limit / weight) + 1 : Math.ceil(limit / weight);
  const fromEdge = edge > 30 ? 0 : -1 << Math.max(0, edge);
  return weight > 0 ? fromEdge : ~fromEdge;
}

function least(weight: number, digits: Digits): number {
  return weight * (weight > 0 ? lowestOf(digits) : highestOf(digits));
}

/** The weighted sum is at most `max`. No position may be in the region twice, and no weight be 0. */
export function postSumAtMost(network: Network, region: Region, weights: readonly number[], max: number): void {
  const { board } = network;
  const then = new Int32Array(region.length);
  const watcher = network.add({
    cost: 0,
    propagate(facts) {
      let slack = max;
      for (let place = 0; place < region.length; place++)
        slack -= least(weights[place], facts.candidates(region[place]));
      if (slack < 0) return facts.implyLazily(FALSE, -1);
      for (let place = 0; place < region.length; place++) {
        const digits = facts.candidates(region[place]);
        const tooMuch = digits & digitsAbove(weights[place], least(weights[place], digits) + slack);
        if (tooMuch && !eliminate(facts, region[place], tooMuch, place)) return false;
      }
      return true;
    },
    explain(past, _conclusion, tag, reason) {
      let excess = -max - 1;
      for (let place = 0; place < region.length; place++) {
        then[place] = place === tag >> 5 ? 1 << (tag & 31) : past.candidatesThen(region[place]);
        excess += least(weights[place], then[place]);
      }
      for (let place = 0; place < region.length; place++) {
        if (place === tag >> 5) continue;
        const weight = weights[place];
        const all = digitsAt(board, region[place]);
        const kept = all & digitsAbove(weight, least(weight, then[place]) - excess - 1);
        excess -= least(weight, then[place]) - least(weight, kept);
        pushEliminated(past, region[place], all & ~kept, reason);
      }
    },
  });
  for (const position of region) watcher.onChange(position);
}
