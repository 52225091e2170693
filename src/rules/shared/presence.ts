import type { Region } from '../../model/coord.js';
import { not, type Literal, type Network } from '../../model/network.js';

/** The region holds the digit once if `isPresent`, and otherwise not at all. */
export function postPresence(network: Network, region: Region, digit: number, isPresent: Literal): void {
  const choice: Literal[] = [];
  for (const position of region) choice.push(network.is(position, digit));
  choice.push(not(isPresent));
  network.exactlyOne(choice);
}
