import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Avoiding a 2×2`,
    tier: 'easy',
    suppose: 1,
    stages: ['block'],
    breaks: 'room',
    most: 5,
    objection: ({ place, broken }) =>
      t`with ${place} shaded, every tetromino that fits in ${broken} would complete a 2×2 block.`,
  },
  {
    name: t`Avoiding a 2×2`,
    tier: 'easy',
    stages: ['room'],
    breaks: 'block',
    most: 2,
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, every tetromino that is left for ${stages[0].names} would complete ${broken}.`,
  },
  {
    name: t`Twins would touch`,
    tier: 'easy',
    stages: [],
    breaks: 'room unlike',
    most: 5,
    objection: ({ place, value }) =>
      t`with ${place} ${value}, every choice that is left would put two tetrominoes of the same shape side by side.`,
  },
  {
    name: t`Twins or a 2×2`,
    tier: 'medium',
    stages: ['room unlike'],
    breaks: 'block',
    most: 7,
    objection: ({ place, value, broken }) =>
      t`with ${place} ${value}, the only way to keep tetrominoes of the same shape apart would fill ${broken}.`,
  },
  {
    name: t`Twins or a 2×2`,
    tier: 'medium',
    stages: ['room', 'block'],
    breaks: 'room unlike',
    most: 8,
    objection: ({ place, value }) =>
      t`with ${place} ${value}, every choice that is left would fill a 2×2 block or put two tetrominoes of the same shape side by side.`,
  },
  {
    name: t`Twins or a 2×2`,
    tier: 'medium',
    suppose: 1,
    stages: ['block'],
    breaks: 'room unlike',
    most: 7,
    objection: ({ place }) =>
      t`with ${place} shaded, every choice that is left would fill a 2×2 block or put two tetrominoes of the same shape side by side.`,
  },
  {
    name: t`Link too long for a room`,
    tier: 'easy',
    suppose: 0,
    stages: ['connected…'],
    breaks: 'room',
    most: 2,
    objection: ({ place, stages, broken }) =>
      t`with ${place} unshaded, the shaded cells could only connect through ${stages[0].places}, and no tetromino of ${broken} fits that.`,
  },
  {
    name: t`Tetromino cut off`,
    tier: 'easy',
    stages: ['room'],
    breaks: 'connected',
    most: 2,
    objection: ({ place, value, stages }) =>
      t`with ${place} ${value}, no tetromino that is left for ${stages[0].names} would let all shaded cells connect.`,
  },
  {
    name: t`Tetromino cut off`,
    tier: 'medium',
    stages: ['room unlike block…'],
    breaks: 'connected',
    most: 7,
    objection: ({ place, value }) =>
      t`with ${place} ${value}, every way to connect the shaded cells would fill a 2×2 block or put two tetrominoes of the same shape side by side.`,
  },
];
