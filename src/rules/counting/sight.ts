import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { not, type Facts, type Literal } from '../../model/network.js';

interface SightTerms {
  /** Where the arms start from. */
  about: Position;
  /** Each lists its two-valued cells outwards. */
  arms: readonly Region[];
  total: number;
}

/** The literals "this cell is 0", along one arm. */
type Arm = readonly Literal[];

/** How many items in a row pass the test, from `start` on. */
function runLength<Item>(items: readonly Item[], passes: (item: Item) => boolean, start = 0): number {
  let end = start;
  while (end < items.length && passes(items[end])) end++;
  return end - start;
}

const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + number, 0);

/** Stops an arm whose next cell, with the 0s behind it, would be too much. */
function stopArms(facts: Facts, arms: readonly Arm[], total: number): boolean {
  const isClear = (cell: Literal): boolean => facts.isTrue(cell);
  const lengths = arms.map((arm) => runLength(arm, isClear));
  const seen = (): Literal[] => arms.flatMap((arm, index) => arm.slice(0, lengths[index]));
  const spare = total - sumOf(lengths);
  if (spare < 0) return facts.fail(seen());
  return arms.every((arm, index) => {
    const next = lengths[index];
    if (next === arm.length || facts.isFalse(arm[next]) || runLength(arm, isClear, next + 1) < spare) return true;
    return facts.imply(not(arm[next]), seen().concat(arm.slice(next + 1, next + 1 + spare)));
  });
}

/** Clears each arm for as many cells as the others cannot supply. */
function stretchArms(facts: Facts, arms: readonly Arm[], total: number): boolean {
  const reaches = arms.map((arm) => runLength(arm, (cell) => !facts.isFalse(cell)));
  const wallsBut = (own?: Arm): Literal[] =>
    arms.flatMap((arm, index) => (arm === own || reaches[index] === arm.length ? [] : not(arm[reaches[index]])));
  const spare = sumOf(reaches) - total;
  if (spare < 0) return facts.fail(wallsBut());
  return arms.every((arm, index) => {
    for (let place = 0; place < reaches[index] - spare; place++) {
      if (!facts.isTrue(arm[place]) && !facts.imply(arm[place], wallsBut(arm))) return false;
    }
    return true;
  });
}

/**
 * The runs of 0s with which the arms start have `total` cells in all. Faults: `too-many`, `too-few`.
 * Arguments: `sees-too-many`, `sees-too-few`.
 */
export const sight = defineRule<SightTerms>({
  check({ about, arms, total }, values) {
    const seen = (isClear: (cell: Position) => boolean): number => sumOf(arms.map((arm) => runLength(arm, isClear)));
    if (seen((cell) => values[cell] === 0) > total) return [{ kind: 'too-many', at: [about] }];
    return seen((cell) => values[cell] !== 1) < total ? [{ kind: 'too-few', at: [about] }] : [];
  },

  post({ arms, total }, network) {
    const clear = arms.map((arm) => arm.map((cell) => network.is(cell, 0)));
    network.argue('sees-too-many');
    const stopper = network.add({ cost: 0, propagate: (facts) => stopArms(facts, clear, total) });
    network.argue('sees-too-few');
    const stretcher = network.add({ cost: 0, propagate: (facts) => stretchArms(facts, clear, total) });
    for (const cell of clear.flat()) {
      stopper.onTrue(cell);
      stretcher.onTrue(not(cell));
    }
  },
});
