import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Dead end`,
    tier: 'easy',
    suppose: 0,
    stages: ['block'],
    breaks: 'no-cape',
    objection: ({ place, broken }) =>
      t`with ${place} unshaded, avoiding a 2×2 block would make ${broken} a dead end without a circle.`,
  },
];
