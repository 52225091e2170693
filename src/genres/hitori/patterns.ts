import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Sandwich`,
    tier: 'easy',
    picture: `
      A * A  →  A o A`,
    reason: ({ at }) => t`one of ${at('A')} must be shaded, and ${at('*')} touches both.`,
  },
];
