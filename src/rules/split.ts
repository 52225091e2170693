import { defineRule } from '../model/constraint.js';
import type { Region } from '../model/coord.js';
import { FALSE, not } from '../model/network.js';
import { noRepeats } from './distinct.js';
import { presenceIn } from './shared/presence.js';

/**
 * Only as an implied constraint, on a region in which no digit repeats: each digit that it holds lies in just one of
 * the `parts`, or else in one of its other positions. It passes on what is known of a part without knowing where in
 * the part a digit is. Argument: `cage-digit`.
 */
export const split = defineRule<{ parts: readonly Region[] }>({
  kind: 'split',

  check: noRepeats.check,

  post({ region, parts }, network) {
    network.argue('cage-digit');
    const inParts = parts.map((part) => presenceIn(network, part));
    const rest = region.filter((position) => !parts.some((part) => part.includes(position)));
    presenceIn(network, region).forEach((isPresent, digit) => {
      if (isPresent === FALSE) return;
      const places = rest.map((position) => network.is(position, digit));
      for (const presence of inParts) places.push(presence[digit] ?? FALSE);
      places.push(not(isPresent));
      network.argue('cage-digit');
      network.atMostOne(places);
      network.argue('search-only');
      network.atLeastOne(places);
    });
  },
});
