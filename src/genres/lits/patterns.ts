import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Avoiding a 2×2`,
    tier: 'easy',
    suppose: 1,
    stages: ['block'],
    breaks: 'room',
    objection: ({ place, broken }) =>
      t`with ${place} shaded, every tetromino that fits in ${broken} would complete a 2×2 block.`,
  },
];
