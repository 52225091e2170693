import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Only way to fit`, rule: 'tile:only-fit' },
  { name: t`Loose end`, rule: 'tile:misfit' },
  {
    name: t`Closed-off group`,
    tier: 'easy',
    stages: ['tile…'],
    breaks: 'network',
    objection: ({ place, value }) =>
      t`if ${place} were ${value}, a few pipes would close up among themselves, cut off from the rest.`,
  },
  {
    name: t`Avoiding a loop`,
    tier: 'easy',
    stages: ['tile…'],
    breaks: 'no-loop',
    objection: ({ place, value }) => t`if ${place} were ${value}, the pipes that must meet it would close a loop.`,
  },
];
