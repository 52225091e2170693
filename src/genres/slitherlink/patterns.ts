import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';
import { LOOP_RULES, SHUT_IN, closingTooEarly, lineIntoSmallLoop } from '../shared/patterns.js';
import { PAIRS } from './patterns-of-pairs.js';
import { TWOS } from './patterns-of-twos.js';

export const PATTERNS: readonly Pattern[] = [
  ...LOOP_RULES,
  {
    name: t`3 beside a 0`,
    tier: 'trivial',
    picture: `
                  |
      + + +     + +-+
       0 3   →   0 3|
      + + +     + +-+
                  |`,
    reason: ({ at }) =>
      t`the 3 at ${at('3')} cannot use the side that it shares with the 0, so it takes the other three. Both ends must then turn away from the 0.`,
  },
  {
    name: t`Adjacent 3s`,
    tier: 'easy',
    picture: `
                  x
      + + +     + + +
       3 3   →  |3|3|
      + + +     + + +
                  x`,
    reason: ({ at }) => t`unless it closes round them, the loop winds through the 3s at ${at('3')} like an S.`,
  },
  {
    name: t`Diagonal 3s`,
    tier: 'easy',
    picture: `
      + + +     +-+ +
       3        |3
      + + +  →  + + +
         3         3|
      + + +     + +-+`,
    reason: ({ at }) =>
      t`the 3s at ${at('3')} can each have only one line at the corner where they meet, so each needs both of its far sides.`,
  },
  {
    name: t`3 in a corner`,
    tier: 'easy',
    picture: `
        x         x
       x+ +      x+-+
         3   →    |3
        + +       + +`,
    reason: ({ at }) =>
      t`two sides of the 3 at ${at('3')} meet at a corner with no other way out, so the loop takes both or neither. A 3 cannot spare two sides.`,
  },
  {
    name: t`1 in a corner`,
    tier: 'easy',
    picture: `
        x         x
       x+ +      x+x+
         1   →    x1
        + +       + +`,
    reason: ({ at }) =>
      t`two sides of the 1 at ${at('1')} meet at a corner with no other way out, so the loop takes both or neither. Both would be too many.`,
  },
  {
    name: t`Line reaching a 3`,
    tier: 'easy',
    picture: `
                  x
       -+ +      -+ +
         3   →     3|
        + +       +-+`,
    reason: ({ at }) =>
      t`a line reaches a corner of the 3 at ${at('3')}, so only one of the two sides there can be used. The 3 needs that one and both far sides.`,
  },
  {
    name: t`Line reaching a 1`,
    tier: 'easy',
    picture: `
        x         x
       -+ +      -+ +
         1   →     1x
        + +       +x+`,
    reason: ({ at }) =>
      t`a line reaches a corner of the 1 at ${at('1')}, and must go on along one of the two sides there. That is all that the 1 takes.`,
  },
  {
    name: t`Line leaving a 1`,
    tier: 'easy',
    picture: `
        x         x
        + +      -+ +
         1x  →     1x
        +x+       +x+`,
    reason: ({ at }) =>
      t`the 1 at ${at('1')} has two sides left, which meet at a corner. Its line ends there whichever it takes, and has only one way on.`,
  },
  {
    name: t`Line leaving a 1`,
    tier: 'easy',
    picture: `
                  x
       -+ +      -+ +
         1x  →     1x
        +x+       +x+`,
    reason: ({ at }) =>
      t`the 1 at ${at('1')} has two sides left, which meet at a corner. Whichever it takes joins the line that is there already.`,
  },
  {
    name: t`Line leaving a 3`,
    tier: 'easy',
    picture: `
        x         x
        + +      -+ +
         3|  →     3|
        +-+       +-+`,
    reason: ({ at }) =>
      t`the 3 at ${at('3')} needs one of the two sides that meet at a corner. Its line ends there whichever it takes, and has only one way on.`,
  },
  ...TWOS,
  ...PAIRS,
  {
    name: t`Crowded corner`,
    tier: 'easy',
    suppose: 0,
    stages: ['clue', 'loop:branch'],
    breaks: 'clue',
    objection: ({ place, stages, broken }) =>
      t`without a line on ${place}, ${stages[0].names} would need ${stages[0].places}. The loop may not branch there, which leaves ${broken} too few sides.`,
  },
  {
    name: t`Crowded corner`,
    tier: 'easy',
    suppose: 0,
    stages: ['clue'],
    breaks: 'loop:branch',
    objection: ({ place, stages }) =>
      t`without a line on ${place}, ${stages[0].names} would need ${stages[0].places}, and the loop would branch.`,
  },
  {
    name: t`Crowded corner`,
    tier: 'easy',
    suppose: 1,
    stages: ['loop:branch'],
    breaks: 'clue',
    objection: ({ place, stages, broken }) =>
      t`the loop may not branch, so a line on ${place} would rule out ${stages[0].places}, and leave ${broken} too few sides.`,
  },
  {
    name: t`Line forced along a clue`,
    tier: 'medium',
    stages: ['clue…', 'loop:dead-end'],
    breaks: 'clue:count-reached',
    most: 4,
    objection: ({ place, value, stages, broken }) =>
      t`if ${place} were ${value}, ${stages[0].names} would leave a line no way on but ${stages[1].places}, and ${broken} would have too many.`,
  },
  SHUT_IN,
  lineIntoSmallLoop('loop:dead-end'),
  closingTooEarly('clue loop:dead-end', 3),
];
