import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';
import { LOOP_RULES, closingTooEarly } from '../shared/patterns.js';

/** The rules that mark no line, but say which cells the loop has to visit. */
const VISITS = 'number neighbours';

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
  {
    name: t`Last crossing`,
    tier: 'easy',
    suppose: 1,
    stages: [`border loop:branch ${VISITS}`],
    breaks: 'cell:passed-through',
    objection: ({ place, stages, about }) =>
      t`a line on ${place} would rule out ${stages[0].places}. The loop would have no way through ${about}, which it must visit.`,
  },
  {
    name: t`Number used up`,
    tier: 'easy',
    suppose: 1,
    stages: ['number:count-reached cell:left-out neighbours'],
    breaks: 'cell:passed-through',
    objection: ({ place, about }) =>
      t`a line on ${place} would use up a room’s number and close its other cells. The loop would have no way through ${about}, which it must visit.`,
  },
  {
    name: t`Last crossing`,
    tier: 'medium',
    stages: [`cell ${VISITS}`, 'border loop:branch'],
    breaks: 'cell:passed-through',
    objection: ({ place, value, stages, about }) =>
      t`if ${place} were ${value}, the loop would need ${stages[0].places}, lose ${stages[1].places}, and have no way through ${about}, which it must visit.`,
  },
  {
    name: t`Cutting off a room`,
    tier: 'easy',
    suppose: 1,
    stages: ['loop:branch border:count-reached'],
    breaks: 'border:count-needs-all',
    objection: ({ place, stages, broken }) =>
      t`a line on ${place} would rule out ${stages[0].places}, and the loop could not get both into ${broken} and out of it.`,
  },
  {
    name: t`Third crossing`,
    tier: 'easy',
    stages: [`cell:passed-through loop:dead-end ${VISITS}…`],
    breaks: 'border:count-reached',
    objection: ({ place, value, stages, broken }) =>
      t`if ${place} were ${value}, the loop would have to take ${stages[0].places}, and would cross the border of ${broken} more than twice.`,
  },
  closingTooEarly('border cell loop:dead-end loop:branch'),
];
