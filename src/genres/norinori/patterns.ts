import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Room of two`,
    tier: 'trivial',
    picture: `
      . * * .     . o o .
      * r r *  →  o # # o
      . * * .     . o o .`,
    signs: { r: { room: /^/ } },
    reason: ({ at }) => t`the room of two cells at ${at('r')} is a whole domino, which no other shaded cell may touch.`,
  },
  {
    name: t`Bend of a room of three`,
    tier: 'easy',
    picture: `
      r r  →  r r
      r *     r o`,
    signs: { r: { room: /^/ } },
    reason: ({ at }) =>
      t`two of the three cells ${at('r')} are shaded. Whichever they are, a shaded cell inside the bend would join them to a group of three.`,
  },
  {
    name: t`Domino that fills a room`,
    tier: 'easy',
    suppose: 1,
    stages: ['room'],
    breaks: 'partner',
    objection: ({ place, stages }) =>
      t`shading ${place} would use up ${stages[0].names}, and leave a shaded cell without a partner.`,
  },
  {
    name: t`Domino that crowds a room`,
    tier: 'easy',
    suppose: 1,
    stages: ['partner domino…'],
    breaks: 'room',
    objection: ({ place, stages, broken }) =>
      t`shading ${place} and giving it one partner would mean that ${stages[0].facts}, and ${broken} could not have exactly two shaded cells.`,
  },
  {
    name: t`Three in a group`,
    tier: 'easy',
    suppose: 0,
    stages: ['room partner'],
    breaks: 'domino',
    objection: ({ place, stages }) =>
      t`without ${place}, ${stages[0].places} would have to be shaded, and three shaded cells would hang together.`,
  },
  {
    name: t`No partner left`,
    tier: 'easy',
    suppose: 1,
    stages: ['domino'],
    breaks: 'partner',
    objection: ({ place, stages }) =>
      t`shading ${place} would keep ${stages[0].places} unshaded, or three cells would hang together. That leaves a shaded cell without a partner.`,
  },
  {
    name: t`No partner left`,
    tier: 'easy',
    suppose: 0,
    stages: ['room'],
    breaks: 'partner',
    objection: ({ place, stages }) =>
      t`without ${place}, ${stages[0].names} would need ${stages[0].places}, and a shaded cell would have no partner.`,
  },
];
