import type { Constraint } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { t, type Text } from '../../model/phrase.js';
import { split } from '../split.js';
import { namesOf } from './leftover-wording.js';
import { byCell } from './leftovers.js';

/** The cells that a cage has in a house. */
interface Overlap {
  cage: Constraint;
  cells: Region;
}

function splitOf(whole: Constraint, parts: readonly Region[], demand: (name: Text) => Text): Constraint {
  return split({
    region: whole.region,
    parts,
    wording() {
      const { name } = whole.wording();
      return { name, demand: demand(name) };
    },
  });
}

/** Lets each house and the cages that reach into it tell each other where a digit must be. */
export function cageSplits(
  houses: readonly Constraint[],
  cages: readonly Constraint[],
  hiddenCages: readonly Constraint[],
): Constraint[] {
  const [cagesAt, hiddenAt] = [cages, hiddenCages].map(byCell);
  const splits: Constraint[] = [];
  for (const house of houses) {
    // The parts of one split may not share a cell, so those that do go to a further one.
    const layers: Overlap[][] = [];
    const reaching = house.region.flatMap((cell) => cagesAt[cell] ?? []);
    const hidden = house.region
      .flatMap((cell) => hiddenAt[cell] ?? [])
      .filter(({ region }) => region.every((cell) => house.region.includes(cell)));
    for (const cage of new Set([...reaching, ...hidden])) {
      const cells = cage.region.filter((cell) => house.region.includes(cell));
      if (cells.length < 2 || cells.length === house.region.length) continue;
      const layer = layers.find((parts) => !parts.some((part) => part.cells.some((cell) => cells.includes(cell))));
      if (layer) layer.push({ cage, cells });
      else layers.push([{ cage, cells }]);
      if (cells.length === cage.region.length) continue;
      splits.push(
        splitOf(
          cage,
          [cells],
          (name) => t`${name} has each of its digits either in or out of ${house.wording().name}.`,
        ),
      );
    }
    for (const layer of layers) {
      const demand = (name: Text): Text =>
        t`a digit that ${namesOf(
          layer.map(({ cage }) => cage),
          'or',
        )} must have in ${name} can be nowhere else in it.`;
      splits.push(
        splitOf(
          house,
          layer.map(({ cells }) => cells),
          demand,
        ),
      );
    }
  }
  return splits;
}
