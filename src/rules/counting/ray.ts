import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { not } from '../../model/network.js';
import { postBetween } from './cardinality.js';

interface RayTerms {
  /** Where the arms start from. */
  about: Position;
  /** Each lists its cells outwards, and has at least one. */
  arms: readonly Region[];
  value: number;
  /** At least 1. The default is any length. */
  length?: number;
}

/**
 * Exactly one arm starts with `value`, and holds it for exactly `length` cells. Faults: `length`, or no kind.
 * Arguments: `count-reached`, `count-needs-all`, `ray-length`.
 */
export const ray = defineRule<RayTerms>({
  check({ about, arms, value, length }, values) {
    const isOpen = (cell: Position): boolean => values[cell] === value || values[cell] === UNDECIDED;
    const taken = arms.filter(([first]) => values[first] === value);
    if (taken.length > 1) return [{ at: [about, ...taken.map(([first]) => first)] }];
    const choices = taken.length > 0 ? taken : arms.filter(([first]) => isOpen(first));
    if (choices.length === 0) return [{ at: [about] }];
    const fits = (arm: Region): boolean =>
      length === undefined ||
      (arm.slice(0, length).filter(isOpen).length === length &&
        (arm.length === length || values[arm[length]] !== value));
    return choices.some(fits) ? [] : [{ kind: 'length', at: [about] }];
  },

  post({ arms, value, length }, network) {
    const holds = arms.map((arm) => arm.map((cell) => network.is(cell, value)));
    const starts = holds.map(([first]) => first);
    postBetween(network, starts, 1, 1);
    if (length === undefined) return;
    network.argue('ray-length');
    for (const arm of holds) {
      if (arm.length < length) network.atLeastOne([not(arm[0])]);
      for (const next of arm.slice(1, length)) network.atLeastOne([not(arm[0]), next]);
      if (arm.length > length) network.atLeastOne([not(arm[0]), not(arm[length])]);
    }
  },
});
