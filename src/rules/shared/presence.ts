import type { Region } from '../../model/coord.js';
import { FALSE, TRUE, not, type Literal, type Network } from '../../model/network.js';
import { countDigits, digitsIn, highestOf } from './candidates.js';

/** For each digit, "the region holds it". */
export type Presence = readonly Literal[];

/** Every rule that asks about a region gets the same literals, so that what one finds out, the others know. */
const known = new WeakMap<Network, Map<string, Presence>>();

/** The same for the same cells in any order. */
export function keyOf(region: Region): string {
  return [...region].sort((a, b) => a - b).join();
}

export function exactlyOne(network: Network, literals: readonly Literal[]): void {
  network.atMostOne(literals);
  network.atLeastOne(literals);
}

/** Only for a region in which no digit repeats. */
export function presenceIn(network: Network, region: Region): Presence {
  if (!known.has(network)) known.set(network, new Map());
  const byRegion = known.get(network) as Map<string, Presence>;
  const key = keyOf(region);
  if (!byRegion.has(key)) byRegion.set(key, postPresence(network, region));
  return byRegion.get(key) as Presence;
}

function postPresence(network: Network, region: Region): Presence {
  const digits = digitsIn(network.board, region);
  const holdsAll = countDigits(digits) === region.length;
  const presence: Literal[] = [];
  for (let digit = 0; digit <= highestOf(digits); digit++) {
    if (!(digits & (1 << digit))) presence.push(FALSE);
    else if (holdsAll) presence.push(TRUE);
    else {
      const places = region.map((position) => network.is(position, digit));
      places.push(not((presence[digit] = network.newFlag())));
      exactlyOne(network, places);
    }
  }
  return presence;
}
