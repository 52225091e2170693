import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Isolation`,
    tier: 'easy',
    suppose: 1,
    stages: ['island'],
    breaks: 'connected',
    objection: ({ place }) =>
      t`a single bridge on ${place} would finish a group of islands that is cut off from the rest.`,
  },
];
