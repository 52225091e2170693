import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Keeping distance`, rule: 'line' },
  {
    name: t`Ripple over a room`,
    tier: 'easy',
    stages: ['line'],
    breaks: 'room',
    objection: ({ place, value, broken }) =>
      t`a ${value} at ${place} would be too near to every cell of ${broken} that can still hold that digit.`,
  },
];
