import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Diagonal of a number`,
    tier: 'easy',
    suppose: 1,
    stages: ['corridor'],
    breaks: 'wall',
    objection: ({ place, broken }) =>
      t`a bulb at ${place} would shine on so many cells beside ${broken} that too few would be left for its bulbs.`,
  },
];
