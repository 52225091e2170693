import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Crowding`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart'],
    breaks: 'region line',
    objection: ({ place, broken }) =>
      t`a star at ${place} would touch so much of ${broken} that too few cells would be left for its stars.`,
  },
  {
    name: t`Crowding`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart line region'],
    breaks: 'region line',
    objection: ({ place, broken }) =>
      t`a star at ${place} would rule out so much of ${broken}, by touching it or by using up a line or region, that its stars would not fit.`,
  },
  {
    name: t`Squeezed together`,
    tier: 'medium',
    suppose: 1,
    stages: ['apart line region', 'region line'],
    breaks: 'apart',
    objection: ({ place, stages }) =>
      t`a star at ${place} would leave ${stages[1].names} no choice but ${stages[1].places}, and stars there would touch.`,
  },
  {
    name: t`Squeezed into one line`,
    tier: 'medium',
    suppose: 1,
    stages: ['apart line region', 'region line'],
    breaks: 'line region',
    objection: ({ place, stages, broken }) =>
      t`a star at ${place} would leave ${stages[1].names} no choice but ${stages[1].places}, which is too many stars for ${broken}.`,
  },
  {
    name: t`Crowding at one remove`,
    tier: 'medium',
    suppose: 1,
    stages: ['apart line region', 'region line', 'apart'],
    breaks: 'region line',
    objection: ({ place, stages, broken }) =>
      t`a star at ${place} would leave ${stages[1].names} no choice but ${stages[1].places}, and that would crowd out the stars of ${broken}.`,
  },
];
