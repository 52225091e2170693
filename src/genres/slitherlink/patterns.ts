import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`1 in a corner`,
    tier: 'easy',
    picture: `
      + + +     + + +
        x         x
      +x+ +  →  +x+x+
         1        x1
      + + +     + + +`,
    reason: ({ at }) => t`a line round this corner of the 1 at ${at('1')} would use two of its sides.`,
  },
];
