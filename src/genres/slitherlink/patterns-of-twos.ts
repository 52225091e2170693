import { t, type Text } from '../../model/phrase.js';
import type { Pattern, Picture } from '../../tutor/pattern.js';

/** What a 2 does in a closed corner, followed by a sentence on what that means here. */
function inClosedCorner(sequel: Text): Picture['reason'] {
  return ({ at }) => t`the 2 at ${at('2')} takes both sides at its closed corner, or else the other two. ${sequel}`;
}

export const TWOS: readonly Pattern[] = [
  {
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x x       x x
       x+ +      x+ +-
         2   →     2
        + +       + +`,
    reason: inClosedCorner(t`Either way a line ends at the next corner, and has only one way on.`),
  },
  {
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x |       x |
       x+ +      x+ +x
         2   →     2
        + +       + +`,
    reason: inClosedCorner(t`Either way it joins the line at the next corner.`),
  },
  {
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x          x x
       x+ +-      x+ +-
         2    →     2
        + +        + +`,
    reason: inClosedCorner(t`Either way it joins the line at the next corner.`),
  },
  {
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x          x |
       x+ +x      x+ +x
         2    →     2
        + +        + +`,
    reason: inClosedCorner(t`Either way a line ends at the next corner, and has only one way on.`),
  },
  {
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x         x
       x+ +      x+-+
         2x  →    |2x
        + +       +x+`,
    reason: inClosedCorner(t`One of those is ruled out.`),
  },
  {
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x         x
       x+ +      x+x+
         2|  →    x2|
        + +       +-+`,
    reason: inClosedCorner(t`One of those is drawn.`),
  },
  {
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x          x
       x+ +       x+-+
         2    →    |2
        + +-       + +-
                     |`,
    reason: inClosedCorner(t`A line reaches the opposite corner from outside, which leaves no room for two.`),
  },
  {
    name: t`2 between corners`,
    tier: 'easy',
    picture: `
        x          x
       x+ +       x+ +
         2    →     2
        + +x       + +x
                     x`,
    reason: inClosedCorner(t`A line from outside to the opposite corner would be a branch or a dead end.`),
  },
  {
    name: t`Line reaching a 2`,
    tier: 'easy',
    picture: `
                  x
       -+ +      -+ +
         2x  →     2x
        + +       +-+`,
    reason: ({ at }) =>
      t`a line reaches a corner of the 2 at ${at('2')}, so only one of the two sides there can be used. The 2 needs that one and the last far side.`,
  },
  {
    name: t`Line reaching a 2`,
    tier: 'easy',
    picture: `
        x         x
       -+ +      -+ +
         2|  →     2|
        + +       +x+`,
    reason: ({ at }) =>
      t`a line must go on along one of the two near sides of the 2 at ${at('2')}, which has its other line already.`,
  },
  {
    name: t`Line leaving a 2`,
    tier: 'easy',
    picture: `
        x         x
        + +      -+ +
         2|  →     2|
        +x+       +x+`,
    reason: ({ at }) =>
      t`the 2 at ${at('2')} needs one of the two sides that meet at a corner. Its line ends there whichever it takes, and has only one way on.`,
  },
  {
    name: t`Line through a 2`,
    tier: 'easy',
    picture: `
        x         x
       -+ +      -+ +
         2   →     2
        + +       + +-
          x         x`,
    reason: ({ at }) =>
      t`a line enters the 2 at ${at('2')} at one corner and takes one side there. The second side ends at the opposite corner, and has only one way on.`,
  },
  {
    name: t`Line through a 2`,
    tier: 'easy',
    picture: `
        x          x
       -+ +       -+ +
         2    →     2
        + +x       + +x
                     |`,
    reason: ({ at }) =>
      t`a line enters the 2 at ${at('2')} at one corner and takes one side there. The second side ends at the opposite corner, and has only one way on.`,
  },
  {
    name: t`Line through a 2`,
    tier: 'easy',
    picture: `
                   x
       -+ +       -+ +
         2    →     2
        + +-       + +-
                     x`,
    reason: ({ at }) =>
      t`lines reach opposite corners of the 2 at ${at('2')}, so it can take only one side at each. It needs both, and they join those lines.`,
  },
  {
    name: t`Line through a 2`,
    tier: 'easy',
    picture: `
                  x
       -+ +      -+ +
         2   →     2
        + +       + +x
          |         |`,
    reason: ({ at }) =>
      t`lines reach opposite corners of the 2 at ${at('2')}, so it can take only one side at each. It needs both, and they join those lines.`,
  },
];
