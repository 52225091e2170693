import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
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
    reason: ({ at }) =>
      t`the loop must wind between the 3s at ${at('3')} like an S or a Z, and both ways have these three lines and no room for a line beyond the middle one.`,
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
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x x       x x
       x+ +      x+ +-
         2   →     2
        + +       + +`,
    reason: ({ at }) =>
      t`the 2 at ${at('2')} takes both sides at its closed corner, or else the other two. Either way a line ends at the next corner, and has only one way on.`,
  },
  {
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x |       x |
       x+ +      x+ +x
         2   →     2
        + +       + +`,
    reason: ({ at }) =>
      t`the 2 at ${at('2')} takes both sides at its closed corner, or else the other two. Either way it joins the line at the next corner.`,
  },
  {
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x          x x
       x+ +-      x+ +-
         2    →     2
        + +        + +`,
    reason: ({ at }) =>
      t`the 2 at ${at('2')} takes both sides at its closed corner, or else the other two. Either way it joins the line at the next corner.`,
  },
  {
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x          x |
       x+ +x      x+ +x
         2    →     2
        + +        + +`,
    reason: ({ at }) =>
      t`the 2 at ${at('2')} takes both sides at its closed corner, or else the other two. Either way a line ends at the next corner, and has only one way on.`,
  },
  {
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x         x
       x+ +      x+-+
         2x  →    |2x
        + +       +x+`,
    reason: ({ at }) =>
      t`the 2 at ${at('2')} takes both sides at its closed corner, or else the other two. One of those is ruled out.`,
  },
  {
    name: t`2 in a corner`,
    tier: 'easy',
    picture: `
        x         x
       x+ +      x+x+
         2|  →    x2|
        + +       +-+`,
    reason: ({ at }) =>
      t`the 2 at ${at('2')} takes both sides at its closed corner, or else the other two. One of those is drawn.`,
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
    reason: ({ at }) =>
      t`the 2 at ${at('2')} takes both sides at its closed corner, or else both at the opposite one. A line reaches that one from outside, which leaves no room for two.`,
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
    reason: ({ at }) =>
      t`the 2 at ${at('2')} takes both sides at its closed corner, or else both at the opposite one. So a line that came to that one would be a branch or a dead end.`,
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
      t`without its side along the wall, the 3 at ${at('3')} would send a line round two sides of the 1. That side then goes on along the 1, and uses it up.`,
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
      t`each 3 has a line at its corner of the 2 at ${at('2')}, so the 2 takes just one side at each. That leaves the 3s one near side each, and they need both far sides.`,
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
      t`a line reaches the 2 at ${at('2')}, which can take only one side at that corner. Its other line reaches the 3 at ${at('3')}, which then needs both far sides.`,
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
    name: t`2 and 3 along a wall`,
    tier: 'easy',
    picture: `
      + + +     + + +
      x2 3      x2 3|
      + + +  →  + + +
        x         x`,
    reason: ({ at }) =>
      t`without its far side, the 3 at ${at('3')} would close three sides towards the 2 at ${at('2')} and leave that only one.`,
  },
  {
    name: t`Closing too early`,
    tier: 'easy',
    suppose: 1,
    stages: ['loop:dead-end'],
    breaks: 'loop:early-loop',
    objection: ({ place, stages }) =>
      t`a line on ${place} would have to go on along ${stages[0].places}, and close a small loop that leaves other lines out.`,
  },
  {
    name: t`Closing too early`,
    tier: 'medium',
    stages: ['clue loop:dead-end…'],
    breaks: 'loop:early-loop',
    most: 3,
    objection: ({ place, value }) =>
      t`if ${place} were ${value}, the lines that are forced next would close a small loop and leave other lines out.`,
  },
];
