import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Cell with two exits`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart', 'avoid'],
    breaks: 'visit',
    objection: ({ place, about }) => t`shading ${place} would put ${about} on the loop, and leave it only one exit.`,
  },
];
