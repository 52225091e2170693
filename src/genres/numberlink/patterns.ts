import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Only way out`, rule: 'end:count-needs-all' },
  { name: t`Different numbers`, rule: 'pairs' },
  {
    name: t`Blind alley`,
    tier: 'easy',
    suppose: 1,
    stages: ['cell pairs end…'],
    breaks: 'cell end',
    most: 4,
    objection: ({ place, about }) => t`a line on ${place} would leave ${about} no proper way on.`,
  },
  {
    name: t`Wrong partner`,
    tier: 'medium',
    stages: ['cell end pairs…'],
    breaks: 'pairs',
    most: 5,
    objection: ({ place, value }) =>
      t`if ${place} were ${value}, the lines that are forced next would join two different numbers.`,
  },
];
