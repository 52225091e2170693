import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Three whites in a row`,
    tier: 'easy',
    picture: `
      . . .     . . .
                | | |
      w w w  →  w w w
                | | |
      . . .     . . .`,
    reason: ({ at }) =>
      t`a line through all of ${at('w')} could not turn beside the middle one, so the loop crosses each by itself.`,
  },
];
