import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Counting bridges`, rule: 'island' },
  { name: t`No crossing`, rule: 'crossing' },
  {
    name: t`Isolation`,
    tier: 'easy',
    suppose: 1,
    stages: ['island'],
    breaks: 'connected',
    objection: ({ place, stages }) =>
      t`a single bridge on ${place} would use up ${stages[0].names}, and their group of islands would be cut off from the rest.`,
  },
  {
    name: t`Isolation`,
    tier: 'easy',
    suppose: 2,
    stages: ['island'],
    breaks: 'connected',
    objection: ({ place, stages }) =>
      t`a double bridge on ${place} would use up ${stages[0].names}, and their group of islands would be cut off from the rest.`,
  },
  {
    name: t`Isolation`,
    tier: 'medium',
    suppose: 0,
    stages: ['island', 'island'],
    breaks: 'connected',
    objection: ({ place, stages }) =>
      t`without a bridge on ${place}, ${stages[0].names} would use up ${stages[1].names}, and their group of islands would be cut off from the rest.`,
  },
  {
    name: t`Isolation by a crossing`,
    tier: 'medium',
    stages: ['crossing island…'],
    breaks: 'connected',
    most: 6,
    objection: ({ place, value }) =>
      t`if ${place} were ${value}, the bridges that are forced next would close a group of islands off from the rest.`,
  },
  {
    name: t`Neighbours short of bridges`,
    tier: 'medium',
    stages: ['island', 'crossing'],
    breaks: 'island',
    objection: ({ place, value, stages, broken }) =>
      t`if ${place} were ${value}, ${stages[0].names} would need a bridge that blocks ${stages[1].places}, and leaves ${broken} too few.`,
  },
];
