import type { Board } from '../../model/board.js';
import { defineRule, type Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { t, type Text } from '../../model/phrase.js';

/** Every position of the region holds `value` from the start, and the solver cannot change it. */
export const given = defineRule<{ value: number }>({
  kind: 'given',

  check({ region, value }, values) {
    const at = region.filter((position) => values[position] !== value && values[position] !== UNDECIDED);
    return at.length > 0 ? [{ at }] : [];
  },

  post({ region, value }, network) {
    for (const position of region) network.atLeastOne([network.is(position, value)]);
  },
});

/** A value that the setter has filled in. The painter draws it as a mark, in the ink of a clue. */
export function givenAt(board: Board, position: Position, value: number, name: Text | number = value): Constraint {
  return given({
    region: [position],
    value,
    wording: () => ({
      name: t`the given at ${board.name(position)}`,
      demand: t`${board.name(position)} is given as ${name}.`,
    }),
  });
}
