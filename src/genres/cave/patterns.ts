import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`No checkerboard`, rule: 'checkerboard' },
  { name: t`Wall to the rim`, rule: 'walls' },
  {
    name: t`View or checkerboard`,
    tier: 'easy',
    stages: ['sight'],
    breaks: 'checkerboard',
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, ${stages[0].names} would settle ${stages[0].places}, and ${broken} would be a checkerboard.`,
  },
  {
    name: t`View or checkerboard`,
    tier: 'easy',
    stages: ['checkerboard'],
    breaks: 'sight',
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, avoiding a checkerboard would settle ${stages[0].places}, and then ${broken} could not see its number.`,
  },
  {
    name: t`Views that do not add up`,
    tier: 'easy',
    stages: ['sight'],
    breaks: 'sight',
    most: 2,
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, ${stages[0].names} would settle ${stages[0].places}, and then ${broken} could not see its number.`,
  },
  {
    name: t`Enclosed wall`,
    tier: 'easy',
    stages: ['sight'],
    breaks: 'walls',
    objection: ({ place, value, stages }) =>
      t`with ${place} ${value}, ${stages[0].names} would settle ${stages[0].places}, and a wall could not reach the rim.`,
  },
  {
    name: t`Sealed chamber`,
    tier: 'easy',
    stages: ['sight checkerboard'],
    breaks: 'connected',
    objection: ({ place, value, stages }) =>
      t`having ${place} ${value} would settle ${stages[0].places}, and cut the cave in two.`,
  },
];
