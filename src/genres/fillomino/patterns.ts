import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Complete region`, rule: 'region:finished' },
  { name: t`Too large`, rule: 'region:too-large' },
  { name: t`No room`, rule: 'region:no-room' },
  { name: t`Single way out`, rule: 'region:only-way-out' },
  {
    name: t`Growing too large`,
    tier: 'medium',
    stages: ['region:too-large'],
    breaks: 'region:no-room region:only-way-out',
    objection: ({ place, value }) =>
      t`if ${place} were ${value}, a region could only reach its size by joining more cells of its number than it may have.`,
  },
  {
    name: t`Pocket`,
    tier: 'medium',
    stages: ['region:no-room region:finished'],
    breaks: 'region:no-room',
    objection: ({ place, value, stages }) =>
      t`if ${place} were ${value}, the numbers that are left for ${stages[0].places} would give a region too little room.`,
  },
  {
    name: t`Pocket`,
    tier: 'medium',
    stages: ['region:no-room region:finished'],
    breaks: 'region:too-large region:finished',
    objection: ({ place, value, stages }) =>
      t`if ${place} were ${value}, the numbers that still had room at ${stages[0].places} would make a region too large.`,
  },
  {
    name: t`Growing in the way`,
    tier: 'medium',
    stages: ['region:only-way-out'],
    breaks: 'region:no-room region:only-way-out',
    objection: ({ place, value, stages }) =>
      t`if ${place} were ${value}, a region would have to grow through ${stages[0].places}, which leaves another too little room.`,
  },
  {
    name: t`Pocket`,
    tier: 'medium',
    stages: ['region:no-room region:finished region:too-large'],
    breaks: 'last-candidate',
    objection: ({ place, value, broken }) =>
      t`if ${place} were ${value}, no number would fit at ${broken}: its region would be too small or too large.`,
  },
  {
    name: t`No cells to spare`,
    tier: 'medium',
    stages: [],
    breaks: 'area',
    objection: ({ place, broken }) =>
      t`the givens leave too few cells for another region of ${broken}, and those that they need could not take in ${place} too.`,
  },
  {
    name: t`Growing in the way`,
    tier: 'medium',
    stages: ['region:only-way-out region:finished region:too-large…'],
    breaks: 'region:no-room region:only-way-out',
    objection: ({ place, value }) =>
      t`if ${place} were ${value}, a region would have to grow on, clear of others of its number, until it or a neighbour had too little room.`,
  },
  {
    name: t`Pocket`,
    tier: 'medium',
    stages: ['region:no-room region:finished region:too-large…'],
    breaks: 'region:no-room region:too-large region:finished last-candidate',
    objection: ({ place, value }) =>
      t`if ${place} were ${value}, it would shut in a space where every number that is left makes a region too small or too large.`,
  },
  {
    name: t`Growing round a pocket`,
    tier: 'medium',
    stages: ['region:only-way-out', 'region:no-room region:finished region:too-large…'],
    breaks: 'region:no-room region:too-large last-candidate',
    objection: ({ place, value, stages }) =>
      t`if ${place} were ${value}, a region would have to grow through ${stages[0].places}, and shut in a space that no regions can fill.`,
  },
];
