import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Right angles`, rule: 'angle' },
  {
    name: t`Slope against a number`,
    tier: 'easy',
    stages: ['angle'],
    breaks: 'number',
    objection: ({ place, value, stages, broken }) =>
      t`if ${place} were ${value}, its rectangle would settle ${stages[0].places}, and ${broken} would have the wrong number of triangles.`,
  },
  {
    name: t`No room for the rectangle`,
    tier: 'easy',
    stages: ['angle…'],
    breaks: 'angle',
    most: 3,
    objection: ({ place, value, broken }) =>
      t`if ${place} were ${value}, the white area beside it could not be squared off at ${broken}.`,
  },
];
