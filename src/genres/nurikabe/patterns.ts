import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Cell between clues`,
    tier: 'trivial',
    picture: `
      ? * ?  →  ? # ?`,
    reason: ({ at }) => t`${at('*')} touches the clues at ${at('?')}, and would join their islands.`,
  },
  {
    name: t`Diagonal clues`,
    tier: 'trivial',
    picture: `
      ? *     ? #
      * ?  →  # ?`,
    reason: ({ at }) => t`${at('*')} each touch both of the clues at ${at('?')}, and would join their islands.`,
  },
  { name: t`Single way out`, rule: 'island:only-way-out' },
  {
    name: t`Room to grow`,
    tier: 'easy',
    suppose: 0,
    stages: [],
    breaks: 'island',
    most: 1,
    objection: ({ place, broken }) =>
      t`with ${place} unshaded, ${broken} could not get to its size without touching another island.`,
  },
  {
    name: t`Room to grow`,
    tier: 'easy',
    suppose: 1,
    stages: [],
    breaks: 'island',
    most: 1,
    objection: ({ place, broken }) =>
      t`with ${place} shaded, ${broken} could not get to its size without touching another island.`,
  },
  {
    name: t`Islands in each other’s way`,
    tier: 'easy',
    stages: [],
    breaks: 'island',
    most: 2,
    objection: ({ place, value, stages }) =>
      t`with ${place} ${value}, there would be no way to finish ${stages[0].names} with all islands kept apart.`,
  },
  {
    name: t`Pool out of reach`,
    tier: 'easy',
    suppose: 1,
    stages: ['island claimed…'],
    breaks: 'block',
    objection: ({ place, broken }) =>
      t`with ${place} shaded, no island could get to ${broken}, so all of it would be shaded.`,
  },
  {
    name: t`Pool out of reach`,
    tier: 'easy',
    suppose: 1,
    stages: ['block'],
    breaks: 'island claimed…',
    objection: ({ place, stages }) =>
      t`with ${place} shaded, ${stages[0].places} would have to be unshaded to avoid a 2×2 block, and the islands could not take that in.`,
  },
  {
    name: t`Island that cuts the wall`,
    tier: 'easy',
    stages: ['island…'],
    breaks: 'connected',
    most: 3,
    objection: ({ place, value, stages }) =>
      t`with ${place} ${value}, ${stages[0].names} would have to lie so as to cut some shaded cells off from the rest.`,
  },
  {
    name: t`Wall in an island’s way`,
    tier: 'medium',
    stages: ['connected…'],
    breaks: 'island claimed…',
    most: 4,
    objection: ({ place, value, stages }) =>
      t`with ${place} ${value}, the shaded cells could only stay connected through ${stages[0].places}, and then the islands there could not be finished.`,
  },
  {
    name: t`Wall into a pool`,
    tier: 'medium',
    suppose: 0,
    stages: ['connected…'],
    breaks: 'block',
    objection: ({ place, broken }) =>
      t`with ${place} unshaded, the shaded cells could only stay connected by filling ${broken}.`,
  },
  {
    name: t`Pool or cut`,
    tier: 'easy',
    suppose: 1,
    stages: ['block'],
    breaks: 'connected',
    objection: ({ place, stages }) =>
      t`with ${place} shaded, ${stages[0].places} would have to be unshaded to avoid a 2×2 block, and that would cut the shaded cells in two.`,
  },
];
