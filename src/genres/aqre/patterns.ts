import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Never four in a line`, rule: 'four' },
  { name: t`Just enough to break the lines`, rule: 'tight-room' },
  {
    name: t`Four in a room`,
    tier: 'easy',
    stages: ['room'],
    breaks: 'four',
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, the number of ${stages[0].names} would make ${broken} all alike.`,
  },
  {
    name: t`Breaking a line`,
    tier: 'easy',
    stages: ['four'],
    breaks: 'room',
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, avoiding four in a line would mean that ${stages[0].facts}, and ${broken} would miss its number.`,
  },
  {
    name: t`Room that cuts off`,
    tier: 'easy',
    stages: ['room four'],
    breaks: 'connected',
    objection: ({ place, value, stages }) =>
      t`having ${place} ${value} would mean that ${stages[0].facts}, which cuts the shaded cells in two.`,
  },
  {
    name: t`Way out too long`,
    tier: 'easy',
    stages: ['connected…'],
    breaks: 'room four',
    objection({ place, value, stages, broken, reasons }) {
      const fault = reasons.has('room') ? t`${broken} would miss its number` : t`${broken} would be all alike`;
      return t`with ${place} ${value}, keeping the shaded cells connected would mean that ${stages[0].facts}. Then ${fault}.`;
    },
  },
];
