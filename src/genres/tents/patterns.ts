import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Crowding a tree`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart'],
    breaks: 'tree',
    objection: ({ place, broken }) =>
      t`a tent at ${place} would touch every cell that is left for the tent of ${broken}.`,
  },
];
