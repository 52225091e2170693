import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { not } from '../../model/network.js';

/** Two lines, by their places in the list, and where they meet. */
export type Crossing = readonly [at: Position, one: number, other: number];

/**
 * Of the two lines of each crossing, at least one holds a 1. A `count` for each crossing says the same, but with long
 * lines their regions outgrow the board many times over.
 */
export const crossings = defineRule<{ lines: readonly Region[]; meetings: readonly Crossing[] }>({
  check({ lines, meetings }, values) {
    const isEmpty = lines.map((line) => line.every((position) => values[position] === 0));
    const at = meetings.filter(([, one, other]) => isEmpty[one] && isEmpty[other]).map(([position]) => position);
    return at.length > 0 ? [{ at }] : [];
  },

  post({ lines, meetings }, network) {
    const holding = lines.map((line) => {
      const holds = network.newFlag();
      const ones = line.map((position) => network.is(position, 1));
      network.atLeastOne([not(holds), ...ones]);
      for (const one of ones) network.atLeastOne([holds, not(one)]);
      return holds;
    });
    for (const [, one, other] of meetings) network.atLeastOne([holding[one], holding[other]]);
  },
});
