import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Middle of a room`,
    tier: 'trivial',
    picture: `
      r r r  →  r # r`,
    signs: { r: { room: /^2$/ } },
    reason: ({ at }) => t`an island of two in the three cells ${at('r')} takes the middle one, wherever it lies.`,
  },
  {
    name: t`Crowding a neighbour`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart'],
    breaks: 'room',
    objection: ({ place, stages, broken }) =>
      t`shading ${place} would keep ${stages[0].places} unshaded, and then the island of ${broken} would not fit.`,
  },
  {
    name: t`Islands that would touch`,
    tier: 'easy',
    stages: ['room', 'apart'],
    breaks: 'room',
    most: 6,
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, the island of ${stages[0].names} would rule out ${stages[1].places}, and that of ${broken} would not fit.`,
  },
  {
    name: t`Squeezed to one size`,
    tier: 'medium',
    suppose: 1,
    stages: ['apart'],
    breaks: 'room unlike',
    most: 8,
    objection: ({ place, stages }) =>
      t`shading ${place} would keep ${stages[0].places} unshaded, and leave two neighbouring rooms only islands of the same size.`,
  },
];
