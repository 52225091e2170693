import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Only block`, rule: 'cell:only-fit' },
  { name: t`Overlap`, rule: 'cell:all-cover' },
  {
    name: t`No twin left`,
    tier: 'easy',
    stages: ['cell blocks'],
    breaks: 'cell',
    objection: ({ place, value, stages, broken }) =>
      t`if ${place} were ${value}, what follows for ${stages[0].names} would leave no block for ${broken}.`,
  },
];
