import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';
import { overlap } from '../shared/patterns.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Only block`, rule: 'cell:only-fit' },
  overlap('cell:all-cover', (name) => t`every block that still fits over ${name}`),
  {
    name: t`No twin left`,
    tier: 'easy',
    stages: ['cell blocks'],
    breaks: 'cell',
    objection: ({ place, value, stages, broken }) =>
      t`if ${place} were ${value}, every block that is left for ${stages[0].names} would leave none for ${broken}.`,
  },
];
