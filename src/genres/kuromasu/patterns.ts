import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';
import { VIEWS } from '../shared/patterns.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Diagonals of a 2`,
    tier: 'easy',
    picture: `
      . . .     x . x
      . 2 .  →  . 2 .
      . . .     x . x`,
    reason: ({ at }) =>
      t`a shaded cell diagonal to the 2 at ${at('2')} would keep two of its neighbours unshaded, and it may see only one.`,
  },
  {
    name: t`Shading that opens a view`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart'],
    breaks: 'sight:sees-too-many',
    objection: ({ place, stages, broken }) =>
      t`shading ${place} would keep ${stages[0].places} unshaded, and ${broken} would see too many cells.`,
  },
  {
    name: t`Ends that touch`,
    tier: 'easy',
    stages: ['sight…'],
    breaks: 'apart',
    most: 3,
    objection: ({ place, value, stages }) =>
      t`with ${place} ${value}, the view of ${stages[0].names} could only be stopped by shaded cells that touch.`,
  },
  {
    name: t`Ends that wall in`,
    tier: 'easy',
    stages: ['sight…'],
    breaks: 'connected',
    most: 3,
    objection: ({ place, value, stages }) =>
      t`with ${place} ${value}, the shaded cells that stop the view of ${stages[0].names} would cut the unshaded cells in two.`,
  },
  ...VIEWS,
  {
    name: t`Way out in plain view`,
    tier: 'medium',
    suppose: 1,
    stages: ['apart connected…'],
    breaks: 'sight:sees-too-many',
    objection: ({ place, stages, broken }) =>
      t`with ${place} shaded, ${stages[0].places} would have to stay unshaded, and ${broken} would see too many cells.`,
  },
];
