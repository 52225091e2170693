import { defineRule } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { not } from '../../model/network.js';
import { postAtMost } from './cardinality.js';

/** All of the groups but `spare` hold something other than 0. Argument: `cover`. */
export const cover = defineRule<{ groups: readonly Region[]; spare: number }>({
  check({ groups, spare }, values) {
    const empty = groups.filter((group) => group.every((position) => values[position] === 0));
    return empty.length > spare ? [{ at: [...new Set(empty.flat())] }] : [];
  },

  post({ groups, spare }, network) {
    network.argue('cover');
    const empties = groups.map((group) => {
      const isEmpty = network.newFlag();
      const filled = group.map((position) => not(network.is(position, 0)));
      network.atLeastOne([isEmpty, ...filled]);
      for (const isFilled of filled) network.atLeastOne([not(isEmpty), not(isFilled)]);
      return isEmpty;
    });
    postAtMost(network, empties, spare);
  },
});
