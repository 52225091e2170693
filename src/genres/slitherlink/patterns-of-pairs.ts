import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PAIRS: readonly Pattern[] = [
  {
    name: t`1s along a wall`,
    tier: 'easy',
    picture: `
        x         x
      + + +     + + +
       1 1   →   1x1
      + + +     + + +`,
    reason: ({ at }) =>
      t`a line between the 1s at ${at('1')} would have to turn along one of them, as it cannot go straight on.`,
  },
  {
    name: t`3 and 1 along a wall`,
    tier: 'easy',
    picture: `
        x         x
      + + +     +-+ +
       3 1   →   3 1x
      + + +     + +x+`,
    reason: ({ at }) =>
      t`the 3 at ${at('3')} needs its side along the wall, or the line would run round two sides of the 1. Going on from there takes one near side of the 1.`,
  },
  {
    name: t`Diagonal 1s`,
    tier: 'easy',
    picture: `
      +x+ +     +x+ +
      x1        x1
      + + +  →  + + +
         1         1x
      + + +     + +x+`,
    reason: ({ at }) =>
      t`the line of the 1 at ${at('1', 0)} ends at the corner where it meets the 1 at ${at('1', 1)}, so it must go on along a near side of that.`,
  },
  {
    name: t`Diagonal 3 and 1`,
    tier: 'easy',
    picture: `
      +-+ +     +-+ +
      |3        |3
      + + +  →  + + +
         1         1x
      + + +     + +x+`,
    reason: ({ at }) =>
      t`the last line of the 3 at ${at('3')} ends at the corner where it meets the 1 at ${at('1')}, so it must go on along a near side of that.`,
  },
  {
    name: t`Diagonal 1 and 3`,
    tier: 'easy',
    picture: `
      +x+ +     +x+ +
      x1        x1
      + + +  →  + + +
         3         3|
      + + +     + +-+`,
    reason: ({ at }) =>
      t`the line of the 1 at ${at('1')} ends at a corner of the 3 at ${at('3')}, which can then use only one side there, and needs both far sides.`,
  },
  {
    name: t`3 between diagonal 1s`,
    tier: 'easy',
    picture: `
      + + +     +x+ +
       1 3      x1 3
      + + +  →  + + +
         1         1x
      + + +     + +x+`,
    reason: ({ at }) =>
      t`the 3 at ${at('3')} brings the loop to the corner where the 1s meet. It can take only one side of each there, so it takes one of both.`,
  },
  {
    name: t`3s across a 2`,
    tier: 'medium',
    picture: `
      + + + +     +-+ + +
       3          |3
      + + + +     + + + +
         2     →     2
      + + + +     + + + +
           3           3|
      + + + +     + + +-+`,
    reason: ({ at }) =>
      t`each 3 has a line at its corner of the 2 at ${at('2')}, so the 2 takes one side at each. The 3s keep one near side each, and need both far sides.`,
  },
  {
    name: t`Line through a 2 to a 3`,
    tier: 'medium',
    picture: `
                    x
       -+ + +      -+ + +
         2           2
        + + +  →    + + +
           3           3|
        + + +       + +-+`,
    reason: ({ at }) =>
      t`a line reaches the 2 at ${at('2')}, which can take only one side there. Its other line reaches the 3 at ${at('3')}, which then needs both far sides.`,
  },
  {
    name: t`Corner 2 and a 3`,
    tier: 'easy',
    picture: `
        x           x
       x+ + +      x+-+ +
         2          |2
        + + +  →    + + +
           3           3
        + + +       + + +`,
    reason: ({ at }) =>
      t`the 2 at ${at('2')} takes both sides at its closed corner, or else both at the opposite one. Those would take two sides from the 3 at ${at('3')}.`,
  },
  {
    name: t`3 beside a 2`,
    tier: 'easy',
    picture: `
      + + +     + + +
      x2 3   →  x2 3|
      + + +     + + +`,
    reason: ({ at }) =>
      t`without its far side, the 3 at ${at('3')} would fill both corners that it shares with the 2 at ${at('2')}, and leave that only one line.`,
  },
];
