import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Crowding`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart'],
    breaks: 'region',
    objection: ({ place, broken }) =>
      t`a star at ${place} would touch so much of ${broken} that too few cells would be left for its stars.`,
  },
];
