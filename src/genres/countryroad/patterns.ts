import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';
import { LOOP_RULES } from '../shared/patterns.js';

export const PATTERNS: readonly Pattern[] = [
  ...LOOP_RULES,
  { name: t`In and out once`, rule: 'border' },
  { name: t`Cell that must be visited`, rule: 'cell:passed-through' },
  {
    name: t`Leaving too soon`,
    tier: 'easy',
    suppose: 1,
    stages: ['border cell loop:branch loop:dead-end…'],
    breaks: 'number',
    most: 4,
    objection: ({ place, broken }) =>
      t`with a line on ${place}, the loop could not pass through the right number of cells in ${broken}.`,
  },
  {
    name: t`Second visit`,
    tier: 'easy',
    stages: ['cell number neighbours loop:dead-end…'],
    breaks: 'border',
    most: 4,
    objection: ({ place, value, broken }) =>
      t`if ${place} were ${value}, the loop could not enter and leave ${broken} exactly once.`,
  },
  {
    name: t`Both sides of a border`,
    tier: 'easy',
    stages: ['border cell number loop:branch loop:dead-end…'],
    breaks: 'neighbours',
    most: 4,
    objection: ({ place, value, broken }) =>
      t`if ${place} were ${value}, the loop would miss the cells on both sides of ${broken}.`,
  },
];
