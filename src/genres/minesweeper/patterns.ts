import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`1-2-1`,
    tier: 'trivial',
    picture: `
      * * * * *     o # o # o
      . 1 2 1 .  →  . 1 2 1 .
      . x x x .     . x x x .`,
    reason: ({ at }) =>
      t`the 2 at ${at('2')} has three cells left. Each 1 touches two of them and allows one mine, so the mines are the outer two, which serves both 1s.`,
  },
  {
    name: t`1-2-2-1`,
    tier: 'trivial',
    picture: `
      * * * * * *     o o # # o o
      . 1 2 2 1 .  →  . 1 2 2 1 .
      . x x x x .     . x x x x .`,
    reason: ({ at }) =>
      t`each of the 2s at ${at('2')} can share only one mine with the 1 beside it, and needs its third cell too. Those two mines serve both 1s.`,
  },
  { name: t`Numbers that share cells`, rule: 'pair' },
  {
    name: t`Starving a number`,
    tier: 'easy',
    suppose: 1,
    stages: ['number'],
    breaks: 'number',
    objection: ({ place, stages, broken }) =>
      t`a mine at ${place} would complete ${stages[0].names} and clear ${stages[0].places}, which leaves ${broken} too few cells.`,
  },
  {
    name: t`Overloading a number`,
    tier: 'easy',
    suppose: 0,
    stages: ['number'],
    breaks: 'number',
    objection: ({ place, stages, broken }) =>
      t`without a mine at ${place}, ${stages[0].names} would need ${stages[0].places}, which is too many for ${broken}.`,
  },
];
