import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';
import { LOOP_RULES } from '../shared/patterns.js';

export const PATTERNS: readonly Pattern[] = [
  ...LOOP_RULES,
  { name: t`Only two ways`, rule: 'cell' },
  {
    name: t`Crowded neighbour`,
    tier: 'easy',
    stages: ['cell loop:branch…'],
    breaks: 'cell loop:branch',
    most: 4,
    objection: ({ place, value }) =>
      t`if ${place} were ${value}, the loop could not get through all the cells nearby without branching.`,
  },
  {
    name: t`Closing too early`,
    tier: 'easy',
    suppose: 0,
    stages: ['cell'],
    breaks: 'loop:early-loop',
    objection: ({ place, stages }) =>
      t`without a line on ${place}, the only way through ${stages[0].names} would close a loop that leaves cells out.`,
  },
  {
    name: t`Closing too early`,
    tier: 'medium',
    stages: ['cell loop:branch…'],
    breaks: 'loop:early-loop',
    most: 4,
    objection: ({ place, value }) =>
      t`if ${place} were ${value}, the lines that are forced next would close a loop that leaves cells out.`,
  },
];
