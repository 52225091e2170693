import type { Position } from '../model/coord.js';
import { not, type Literal } from '../model/network.js';
import type { Engine } from './engine.js';

const lowestBit = (mask: number): number => 31 - Math.clz32(mask & -mask);

/**
 * Makes a function that picks the position whose few candidates are together the most active, and of those an active
 * one far from the middle, as extreme digits tell sums the most. Every position must have many values.
 */
export function positionScan(
  { trail, variables }: Engine,
  positions: readonly Position[],
  scores: Float64Array,
): () => Literal {
  /** For each position, the variable that its value 0 would have. */
  const zeros = positions.map((at) => (variables.is(at, variables.lowest(at)) >> 1) - variables.lowest(at));
  return () => {
    let best = -1;
    let bestScore = -1;
    for (let index = 0; index < positions.length; index++) {
      let rest = trail.candidates(positions[index]);
      if ((rest & (rest - 1)) === 0) continue;
      let total = 0;
      let count = 0;
      for (; rest !== 0; rest &= rest - 1, count++) total += scores[zeros[index] + lowestBit(rest)];
      total /= count * Math.sqrt(count);
      if (total <= bestScore) continue;
      best = index;
      bestScore = total;
    }
    // With every mark decided, a helper may still be open.
    if (best < 0) return not(trail.truth.indexOf(0));
    const position = positions[best];
    const middle = (variables.lowest(position) + variables.highest(position)) / 2;
    const appeal = (value: number): number => scores[zeros[best] + value] * (Math.abs(value - middle) + 0.5) ** 2;
    let choice = lowestBit(trail.candidates(position));
    for (let rest = trail.candidates(position); rest !== 0; rest &= rest - 1) {
      if (appeal(lowestBit(rest)) > appeal(choice)) choice = lowestBit(rest);
    }
    return 2 * (zeros[best] + choice);
  };
}
