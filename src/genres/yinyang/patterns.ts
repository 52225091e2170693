import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`No checkerboard`, rule: 'checkerboard' },
  { name: t`Two arcs on the rim`, rule: 'rim' },
  {
    name: t`Block or cut`,
    tier: 'easy',
    stages: ['block checkerboard'],
    breaks: 'connected',
    objection: ({ place, value, stages, broken }) =>
      t`if ${place} were ${value}, that would mean that ${stages[0].facts}, which cuts ${broken} in two.`,
  },
  {
    name: t`Block or checkerboard`,
    tier: 'easy',
    stages: ['block checkerboard'],
    breaks: 'block checkerboard',
    objection: ({ place, value, stages, broken }) =>
      t`if ${place} were ${value}, that would mean that ${stages[0].facts}, and ${broken} would be all one colour or a checkerboard.`,
  },
  {
    name: t`Way out into a block`,
    tier: 'easy',
    stages: ['connected'],
    breaks: 'block checkerboard',
    objection: ({ place, value, stages, broken }) =>
      t`if ${place} were ${value}, ${stages[0].names} could only connect through ${stages[0].places}, and ${broken} would be all one colour or a checkerboard.`,
  },
];
