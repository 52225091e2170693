import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { not, type Facts, type Literal, type Network } from '../../model/network.js';

/** Once one stretch between two members holds an outsider, all the other stretches must be filled. */
function fillArc(facts: Facts, ring: Literal[]): boolean {
  const at = (place: number): Literal => ring[(place + ring.length) % ring.length];
  const outsider = ring.findIndex((member) => facts.isFalse(member));
  if (outsider < 0) return true;
  for (let place = outsider, previous = -1; place < outsider + ring.length; place++) {
    if (!facts.isTrue(at(place))) continue;
    for (let between = previous + 1; previous >= 0 && between < place; between++) {
      if (!facts.imply(at(between), [at(previous), at(place), not(at(outsider))])) return false;
    }
    previous = place;
  }
  return true;
}

/** The true literals of a ring take one unbroken arc. */
export function postArc(network: Network, ring: Literal[]): void {
  const rings = [ring.map(not), ring];
  const watcher = network.add({ cost: 0, propagate: (facts) => rings.every((side) => fillArc(facts, side)) });
  for (const literal of rings.flat()) watcher.onTrue(literal);
}

/** The region is a ring of two-valued positions, on which each value takes one unbroken arc. */
export const arcs = defineRule({
  check({ region }, values) {
    const marked = region.filter((position) => values[position] !== UNDECIDED);
    const at = marked.filter((position, index) => values[position] !== values[marked[(index + 1) % marked.length]]);
    return at.length > 2 ? [{ at }] : [];
  },

  post({ region }, network) {
    const ring = region.map((position) => network.is(position, 1));
    postArc(network, ring);
  },
});
