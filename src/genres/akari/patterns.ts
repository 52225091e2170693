import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Diagonals of a 3`,
    tier: 'easy',
    picture: `
      . * .     x * x
      * 3 *  →  * 3 *
      . * .     x * x`,
    reason: ({ at }) =>
      t`a bulb diagonal to the 3 at ${at('3')} would shine on two of its four sides, and it can spare only one.`,
  },
  {
    name: t`Diagonals of a 2`,
    tier: 'easy',
    picture: `
      . x .     . x .
      * 2 *  →  * 2 *
      . * .     x * x`,
    reason: ({ at }) =>
      t`the 2 at ${at('2')} has three sides left. A bulb on a diagonal between two of them would shine on both, and it can spare only one.`,
  },
  {
    name: t`Diagonal of a 1`,
    tier: 'easy',
    picture: `
      . x .     . x .
      x 1 *  →  x 1 *
      . * .     . * x`,
    reason: ({ at }) =>
      t`the bulb of the 1 at ${at('1')} is at ${at('*', 0)} or ${at('*', 1)}, and both shine on the cell diagonal to it.`,
  },
  {
    name: t`Shining on a number`,
    tier: 'easy',
    suppose: 1,
    stages: ['corridor'],
    breaks: 'wall',
    objection: ({ place, broken }) =>
      t`a bulb at ${place} would shine on so many cells beside ${broken} that too few would be left for its bulbs.`,
  },
  {
    name: t`Left in the dark`,
    tier: 'easy',
    suppose: 1,
    stages: ['corridor wall'],
    breaks: 'light',
    objection: ({ place, about }) =>
      t`a bulb at ${place} would not light ${about}, but would rule out every cell that could.`,
  },
  {
    name: t`Numbers that share cells`,
    tier: 'easy',
    suppose: 1,
    stages: ['corridor wall'],
    breaks: 'wall',
    objection: ({ place, stages, broken }) =>
      t`a bulb at ${place} would rule out ${stages[0].places}, which leaves ${broken} too few cells.`,
  },
  {
    name: t`Numbers that share cells`,
    tier: 'easy',
    suppose: 0,
    stages: ['wall', 'corridor wall'],
    breaks: 'wall',
    objection: ({ place, stages, broken }) =>
      t`without a bulb at ${place}, ${stages[0].names} would need ${stages[0].places}, which leaves ${broken} too few cells.`,
  },
  {
    name: t`Last lights clash`,
    tier: 'medium',
    suppose: 1,
    stages: ['corridor wall', 'light wall'],
    breaks: 'corridor wall',
    objection: ({ place, stages, broken }) =>
      t`a bulb at ${place} would leave no choice but bulbs at ${stages[1].places}, and that is too many for ${broken}.`,
  },
];
