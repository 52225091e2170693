import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Never three`, rule: 'triple' },
  { name: t`Half and half`, rule: 'line' },
  {
    name: t`Twin lines`,
    tier: 'medium',
    stages: ['line triple…'],
    breaks: 'unlike',
    most: 4,
    objection: ({ place, value, stages }) =>
      t`if ${place} were ${value}, it would follow that ${stages[0].facts}, and two lines would be the same.`,
  },
  {
    name: t`Last digit of its kind`,
    tier: 'medium',
    stages: ['triple…', 'line'],
    breaks: 'triple',
    most: 4,
    objection: ({ place, value, stages }) =>
      t`if ${place} were ${value}, avoiding three in a row would use up one digit of ${stages[1].names}. Filling it with the other would put three together.`,
  },
];
