import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Sandwich`,
    tier: 'trivial',
    picture: `
      A * A  →  A o A`,
    reason: ({ at, clue }) =>
      t`one of the ${clue('A')}s at ${at('A')} must be shaded, and the cell between them touches both.`,
  },
  {
    name: t`Pair`,
    tier: 'trivial',
    suppose: 0,
    stages: ['repeat'],
    breaks: 'apart',
    most: 2,
    objection: ({ place, stages }) =>
      t`the cells ${stages[0].places} touch, so one of them stays unshaded. Either has the same number as ${place}, in the same line.`,
  },
  {
    name: t`Twins that touch`,
    tier: 'easy',
    suppose: 0,
    stages: ['repeat'],
    breaks: 'apart',
    objection: ({ place, stages }) =>
      t`leaving ${place} unshaded would shade its twins at ${stages[0].places}, which touch.`,
  },
  {
    name: t`Two pairs`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart', 'repeat'],
    breaks: 'apart',
    objection: ({ place, stages }) =>
      t`shading ${place} would keep ${stages[0].places} unshaded. Their twins at ${stages[1].places} would then be shaded, and those touch.`,
  },
  {
    name: t`Twins that cut off`,
    tier: 'easy',
    suppose: 0,
    stages: ['repeat'],
    breaks: 'connected',
    objection: ({ place, stages }) =>
      t`leaving ${place} unshaded would shade the same number at ${stages[0].places}, and that would cut the unshaded cells in two.`,
  },
  {
    name: t`Wall of twins`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart', 'repeat'],
    breaks: 'connected',
    objection: ({ place, stages }) =>
      t`shading ${place} would keep ${stages[0].places} unshaded, and shade the same number at ${stages[1].places}, which cuts the unshaded cells in two.`,
  },
  {
    name: t`Twins beside twins`,
    tier: 'easy',
    suppose: 0,
    stages: ['repeat', 'apart'],
    breaks: 'repeat',
    objection: ({ place, stages, broken }) =>
      t`leaving ${place} unshaded would shade ${stages[0].places}, and so keep both of ${broken} unshaded.`,
  },
  {
    name: t`Twins in the way out`,
    tier: 'easy',
    suppose: 1,
    stages: ['connected'],
    breaks: 'repeat',
    objection: ({ place, broken }) =>
      t`with ${place} shaded, the unshaded cells could only stay connected through both of ${broken}.`,
  },
];
