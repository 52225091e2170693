import type { Region } from '../../model/coord.js';
import { FALSE, type Network } from '../../model/network.js';
import { digitsAt, eliminate, lowestOf, pushEliminated, type Digits } from '../shared/candidates.js';

/** A set of partial sums is the bits of one integer. */
const MOST = 30;

/** What the lowest of the digits adds to a partial sum. */
function stepOf(digits: Digits, weight: number, origin: number): number {
  // A plain product may be -0, which would take the hot loops off integers.
  return Math.min(Math.imul(weight, lowestOf(digits) - origin), MOST + 1);
}

/**
 * Keeps just the candidates with which the weighted sum can still be `total`, heedless of repeats. Sums are counted
 * from the least or the greatest that the region can reach. If `total` is far from both, it posts nothing and returns false.
 * It waits while more than `mostOpen` positions are open.
 */
export function postPartialSums(
  network: Network,
  region: Region,
  signed: readonly number[],
  total: number,
  mostOpen = region.length,
): boolean {
  const { board } = network;
  const size = region.length;
  const extreme = (place: number, weight: number): number => (weight > 0 ? board.lowest : board.highest)[region[place]];
  const distance = (sign: number): number =>
    signed.reduce((left, weight, place) => left - sign * weight * extreme(place, sign * weight), sign * total);
  const sign = distance(1) < distance(-1) ? 1 : -1;
  const target = distance(sign);
  if (target < 0 || target > MOST) return false;

  const weights = signed.map((weight) => sign * weight);
  const origins = weights.map((weight, place) => extreme(place, weight));
  const candidates = region.map(() => 0);
  /** The candidates that the last run left, on which another would find nothing. */
  const settled = [...candidates];
  /** For each place, the partial sums before it from which the target can be hit. */
  const needed = [...candidates, 1 << target];

  function findNeeded(): void {
    for (let place = size - 1; place >= 0; place--) {
      const weight = weights[place];
      const origin = origins[place];
      let sums = 0;
      for (let left = candidates[place]; left; left &= left - 1)
        sums |= needed[place + 1] >> stepOf(left, weight, origin);
      needed[place] = sums;
    }
  }

  const watcher = network.add({
    cost: 1,
    propagate(facts) {
      let changes = 0;
      let open = 0;
      for (let place = 0; place < size; place++) {
        const digits = (candidates[place] = facts.candidates(region[place]));
        changes |= digits ^ settled[place];
        open += Number((digits & (digits - 1)) !== 0);
      }
      if (changes === 0 || open > mostOpen) return true;
      findNeeded();
      if (!(needed[0] & 1)) return facts.implyLazily(FALSE, -1);
      for (let place = 0, reached = 1; place < size; place++) {
        const weight = weights[place];
        const origin = origins[place];
        let onward = 0;
        let useless = 0;
        for (let left = candidates[place]; left; left &= left - 1) {
          const sums = (reached << stepOf(left, weight, origin)) & needed[place + 1];
          if (sums) onward |= sums;
          else useless |= left & -left;
        }
        if (useless && !eliminate(facts, region[place], useless, place)) return false;
        candidates[place] ^= useless;
        reached = onward;
      }
      for (let place = 0; place < size; place++) settled[place] = candidates[place];
      return true;
    },
    // Supposes the eliminated digit, and gives back every lost candidate that still misses the target.
    explain(past, _conclusion, tag, reason) {
      for (let place = 0; place < size; place++) {
        candidates[place] = place === tag >> 5 ? 1 << (tag & 31) : past.candidatesThen(region[place]);
      }
      findNeeded();
      for (let place = 0, reached = 1; place < size; place++) {
        const weight = weights[place];
        const origin = origins[place];
        let onward = 0;
        let hitting = 0;
        for (
          let left = place === tag >> 5 ? candidates[place] : digitsAt(board, region[place]);
          left;
          left &= left - 1
        ) {
          const sums = reached << stepOf(left, weight, origin);
          if (sums & needed[place + 1]) hitting |= left & -left;
          else onward |= sums;
        }
        pushEliminated(past, region[place], hitting, reason);
        reached = onward;
      }
    },
  });
  for (const position of region) watcher.onChange(position);
  return true;
}
