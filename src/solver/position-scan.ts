import { not, type Literal } from '../model/network.js';
import type { Position } from '../model/coord.js';
import type { Engine } from './engine.js';

/**
 * Picks the position whose few candidates are together the most active, and of those an active one far from the middle,
 * as extreme digits tell sums the most. Every position must have many values.
 */
export function scanPositions(
  { trail, variables }: Engine,
  positions: readonly Position[],
  scores: Float64Array,
): Literal {
  let best = -1;
  let bestScore = -1;
  for (const position of positions) {
    const mask = trail.candidates(position);
    if ((mask & (mask - 1)) === 0) continue;
    const lowest = variables.lowest(position);
    const middle = (lowest + variables.highest(position)) / 2;
    const zero = (variables.is(position, lowest) >> 1) - lowest;
    let total = 0;
    let count = 0;
    let choice = 0;
    let choiceScore = -1;
    for (let rest = mask; rest !== 0; rest &= rest - 1, count++) {
      const value = 31 - Math.clz32(rest & -rest);
      const reach = Math.abs(value - middle) + 0.5;
      const score = scores[zero + value] * reach * reach;
      total += scores[zero + value];
      if (score <= choiceScore) continue;
      choice = zero + value;
      choiceScore = score;
    }
    total /= count * Math.sqrt(count);
    if (total <= bestScore) continue;
    best = 2 * choice;
    bestScore = total;
  }
  // With every mark decided, a helper may still be open.
  return best < 0 ? not(trail.truth.indexOf(0)) : best;
}
