import { defineRule } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { not } from '../../model/network.js';
import { postAtMost } from './cardinality.js';

interface SurfeitTerms {
  /** Small parts of the region with nothing in common, each of which may hold the value once for free. */
  groups: readonly Region[];
  value: number;
  spare: number;
}

function looseIn(region: Region, groups: readonly Region[]): Region {
  const grouped = new Set(groups.flat());
  return region.filter((position) => !grouped.has(position));
}

/** At most `spare` in all: groups that hold `value` more than once, and other positions that hold it. Argument: `surfeit`. */
export const surfeit = defineRule<SurfeitTerms>({
  check({ region, groups, value, spare }, values) {
    const heldIn = (part: Region): number => part.filter((position) => values[position] === value).length;
    const spent = groups.filter((group) => heldIn(group) > 1).length + heldIn(looseIn(region, groups));
    return spent > spare ? [{ at: region }] : [];
  },

  post({ region, groups, value, spare }, network) {
    network.argue('surfeit');
    const hasSeveral = groups.map((group) => {
      const flag = network.newFlag();
      const lacks = group.map((position) => not(network.is(position, value)));
      lacks.forEach((one, index) => {
        for (const other of lacks.slice(0, index)) network.atLeastOne([flag, one, other]);
        network.atLeastOne([not(flag), ...lacks.toSpliced(index, 1).map(not)]);
      });
      return flag;
    });
    const loose = looseIn(region, groups).map((position) => network.is(position, value));
    postAtMost(network, hasSeveral.concat(loose), spare);
  },
});
