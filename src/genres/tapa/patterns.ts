import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Fitting the runs`, rule: 'clue' },
  {
    name: t`Clue in a corner`,
    tier: 'trivial',
    picture: `
      . ~ .     . ~ .
      ~ 2 *  →  ~ 2 *
      . * *     . * #`,
    reason: ({ at }) => t`the 2 at ${at('2')} has three cells around it, and a run of two always takes the middle one.`,
  },
  {
    name: t`Clue at the rim`,
    tier: 'trivial',
    picture: `
      . ~ .     . ~ .
      * 4 *  →  * 4 *
      * * *     # # #`,
    reason: ({ at }) =>
      t`the 4 at ${at('4')} has five cells around it, and a run of four always takes the middle three.`,
  },
  {
    name: t`Clue at the rim`,
    tier: 'trivial',
    picture: `
      . ~ .     . ~ .
      * 3 *  →  * 3 *
      * * *     * # *`,
    reason: ({ at }) =>
      t`the 3 at ${at('3')} has five cells around it, and a run of three always takes the middle one.`,
  },
  {
    name: t`Clue at the rim`,
    tier: 'trivial',
    picture: `
      . ~ .     . ~ .
      * c *  →  # c #
      * * *     # o #`,
    signs: { c: { clue: /^22$/ } },
    reason: ({ at }) =>
      t`the 2-2 at ${at('c')} has five cells around it, just enough for both runs and the gap between.`,
  },
  {
    name: t`Clue at the rim`,
    tier: 'trivial',
    picture: `
      . ~ .     . ~ .
      * c *  →  # c #
      * * *     * # *`,
    signs: { c: { clue: /^(13|31)$/ } },
    reason: ({ at }) =>
      t`the 1-3 at ${at('c')} needs all five cells around it. Whichever run comes first, both ends and the middle are shaded.`,
  },
  {
    name: t`Avoiding a 2×2`,
    tier: 'easy',
    stages: ['clue'],
    breaks: 'block',
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, the runs of ${stages[0].names} would complete ${broken}.`,
  },
  {
    name: t`Clues that share cells`,
    tier: 'easy',
    stages: ['clue'],
    breaks: 'clue',
    most: 2,
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, ${stages[0].names} would require that ${stages[0].facts}, and then the runs of ${broken} would not fit.`,
  },
  {
    name: t`Run cut off`,
    tier: 'easy',
    stages: ['clue'],
    breaks: 'connected',
    objection: ({ place, value, stages }) =>
      t`with ${place} ${value}, ${stages[0].names} would require that ${stages[0].facts}, and the wall could not be connected.`,
  },
  {
    name: t`Way out into a 2×2`,
    tier: 'easy',
    stages: ['connected…'],
    breaks: 'block',
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, the wall could only connect through ${stages[0].places}, which would fill ${broken}.`,
  },
  {
    name: t`Way out past a clue`,
    tier: 'medium',
    stages: ['connected block…'],
    breaks: 'clue',
    objection: ({ place, value, broken }) =>
      t`with ${place} ${value}, no wall that is connected and fills no 2×2 block would fit ${broken}.`,
  },
];
