import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { not, type Literal } from '../../model/network.js';

/** The values, each 0 or 1, that some positions take together. */
export type Option = readonly (readonly [position: Position, value: number])[];

export function positionsIn(choices: readonly Option[]): Region {
  return [...new Set(choices.flatMap((option) => option.map(([position]) => position)))];
}

/** At least one of the choices holds in full. Argument: `options-agree`, for what all that are left have in common. */
export const options = defineRule<{ choices: readonly Option[] }>({
  check({ region, about, choices }, values) {
    const fits = (option: Option): boolean =>
      option.every(([position, value]) => values[position] === value || values[position] === UNDECIDED);
    return choices.some(fits) ? [] : [{ at: about === undefined ? region : [about] }];
  },

  post({ choices }, network) {
    const flags = choices.map(() => network.newFlag());
    const askers = new Map<Literal, Set<Literal>>();
    network.argue('options-agree');
    network.atLeastOne(flags);
    choices.forEach((option, index) => {
      for (const [position, value] of option) {
        const mark = network.is(position, value);
        network.atLeastOne([not(flags[index]), mark]);
        askers.set(mark, (askers.get(mark) ?? new Set<Literal>()).add(flags[index]));
      }
    });
    for (const [mark, asking] of askers) network.atLeastOne([mark, ...flags.filter((flag) => !asking.has(flag))]);
  },
});
