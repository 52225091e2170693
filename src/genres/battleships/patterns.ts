import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Given piece`, rule: 'piece' },
  { name: t`Last place for a ship`, rule: 'fleet:berth-needed' },
  {
    name: t`Crowding a line`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart'],
    breaks: 'line',
    objection: ({ place, broken }) =>
      t`a ship at ${place} would touch so much of ${broken} that too few cells would be left for its number.`,
  },
  {
    name: t`No room for the fleet`,
    tier: 'medium',
    stages: ['apart line piece…'],
    breaks: 'fleet',
    most: 5,
    objection: ({ place, value }) => t`if ${place} were ${value}, the ships that are still missing would not all fit.`,
  },
];
