import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';
import { LOOP_RULES, closingTooEarly } from '../shared/patterns.js';

export const PATTERNS: readonly Pattern[] = [
  ...LOOP_RULES,
  { name: t`Room for the arms`, rule: 'arms' },
  {
    name: t`No room for the arms`,
    tier: 'easy',
    stages: ['arms circle…'],
    breaks: 'arms',
    most: 3,
    objection: ({ place, value, broken }) =>
      t`if ${place} were ${value}, the lines that are forced next would leave no way to draw the arms of ${broken}.`,
  },
  {
    name: t`Arm in the way`,
    tier: 'easy',
    stages: ['arms circle…'],
    breaks: 'loop:dead-end loop:branch',
    most: 3,
    objection: ({ place, value, stages }) =>
      t`if ${place} were ${value}, the arms of ${stages[0].names} would leave a branch or a dead end.`,
  },
  closingTooEarly('arms circle loop:dead-end'),
];
