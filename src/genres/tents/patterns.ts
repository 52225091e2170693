import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Crowding a tree`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart line'],
    breaks: 'tree',
    objection: ({ place, broken }) =>
      t`a tent at ${place} would rule out every cell that is left for the tent of ${broken}.`,
  },
  {
    name: t`Crowding a line`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart'],
    breaks: 'line',
    objection: ({ place, broken }) =>
      t`a tent at ${place} would touch so much of ${broken} that too few cells would be left for its tents.`,
  },
];
