import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Single way out`, rule: 'region:only-way-out' },
  {
    name: t`Growing too large`,
    tier: 'easy',
    stages: ['region:too-large'],
    breaks: 'region:no-room region:only-way-out',
    objection: ({ place, value }) =>
      t`if ${place} were ${value}, a region could only reach its size by joining more cells of its number than it may have.`,
  },
  {
    name: t`Pocket`,
    tier: 'easy',
    stages: ['region:no-room region:finished'],
    breaks: 'region:no-room',
    objection: ({ place, value, stages }) =>
      t`if ${place} were ${value}, ${stages[0].places} would be shut into a space that no regions can fill.`,
  },
  {
    name: t`Pocket`,
    tier: 'easy',
    stages: ['region:no-room region:finished'],
    breaks: 'region:too-large region:finished',
    objection: ({ place, value, stages }) =>
      t`if ${place} were ${value}, the numbers that still had room at ${stages[0].places} would make a region too large.`,
  },
  {
    name: t`Growing in the way`,
    tier: 'easy',
    stages: ['region:only-way-out'],
    breaks: 'region:no-room region:only-way-out',
    objection: ({ place, value, stages }) =>
      t`if ${place} were ${value}, a region would have to grow through ${stages[0].places}, which leaves another too little room.`,
  },
];
