import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';
import { VIEWS } from '../shared/patterns.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`No checkerboard`, rule: 'checkerboard' },
  { name: t`Wall to the rim`, rule: 'walls' },
  {
    name: t`View or checkerboard`,
    tier: 'easy',
    stages: ['sight'],
    breaks: 'checkerboard',
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, ${stages[0].names} would require that ${stages[0].facts}, and ${broken} would be a checkerboard.`,
  },
  {
    name: t`View or checkerboard`,
    tier: 'easy',
    stages: ['checkerboard'],
    breaks: 'sight',
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, avoiding a checkerboard would mean that ${stages[0].facts}, and then ${broken} would see too many cells or too few.`,
  },
  ...VIEWS,
  {
    name: t`Enclosed wall`,
    tier: 'easy',
    stages: ['sight'],
    breaks: 'walls',
    objection: ({ place, value, stages }) =>
      t`with ${place} ${value}, ${stages[0].names} would require that ${stages[0].facts}, and a wall could not reach the rim.`,
  },
  {
    name: t`Sealed chamber`,
    tier: 'easy',
    stages: ['sight checkerboard'],
    breaks: 'connected',
    objection: ({ place, value, stages }) =>
      t`having ${place} ${value} would mean that ${stages[0].facts}, which cuts the cave in two.`,
  },
];
