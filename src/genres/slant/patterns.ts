import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`No loops`, rule: 'no-loop' },
  {
    name: t`Neighbouring numbers`,
    tier: 'easy',
    stages: ['number'],
    breaks: 'number',
    most: 2,
    objection: ({ place, value, stages, broken }) =>
      t`with ${value} in ${place}, ${stages[0].names} would require that ${stages[0].facts}, and ${broken} would miss its number.`,
  },
  {
    name: t`Forced into a loop`,
    tier: 'easy',
    stages: ['number'],
    breaks: 'no-loop',
    objection: ({ place, value, stages }) =>
      t`with ${value} in ${place}, the diagonals that are then forced by ${stages[0].names} would close a loop.`,
  },
  {
    name: t`Run of numbers`,
    tier: 'medium',
    stages: ['number…'],
    breaks: 'number',
    most: 4,
    objection: ({ place, value, stages, broken }) =>
      t`with ${value} in ${place}, ${stages[0].names} would pass it on until ${broken} could not be met.`,
  },
];
