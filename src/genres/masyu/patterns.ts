import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';
import { LOOP_RULES, closingTooEarly, lineIntoSmallLoop } from '../shared/patterns.js';

export const PATTERNS: readonly Pattern[] = [
  ...LOOP_RULES,
  {
    name: t`Three whites in a row`,
    tier: 'trivial',
    picture: `
      . . .     . . .
                | | |
      w w w  →  w w w
                | | |
      . . .     . . .`,
    reason: ({ at }) =>
      t`a line through all of ${at('w')} could not turn beside the middle one, so the loop crosses each by itself.`,
  },
  {
    name: t`Adjacent blacks`,
    tier: 'trivial',
    picture: `
      . . b b . .  →  .-.-bxb-.-.`,
    reason: ({ at }) =>
      t`a line between the black pearls at ${at('b')} would have to run straight through one, where it must turn. Their legs point away from each other.`,
  },
  {
    name: t`Line facing two whites`,
    tier: 'trivial',
    picture: `
      . . . .     . . . .
                      | |
      .-. w w  →  .-. w w
                      | |
      . . . .     . . . .`,
    reason: ({ at }) =>
      t`if the line went on through the white pearls at ${at('w')}, it could not turn on either side of the first. The loop crosses each by itself.`,
  },
  {
    name: t`Black between two whites`,
    tier: 'easy',
    picture: `
      w . w     w . w

      . b .     . b .
             →    |
      . . .     . . .
                  |
      . . .     . . .`,
    reason: ({ at }) =>
      t`a leg between the white pearls at ${at('w')} would make both run beside it, and block the black pearl’s other leg. It must point the other way.`,
  },
  {
    name: t`Black facing two whites`,
    tier: 'easy',
    picture: `
      . . b . w w  →  .-.-b . w w`,
    reason: ({ at }) =>
      t`a leg from ${at('b')} towards the two white pearls would run straight on both sides of the first, so it points the other way.`,
  },
  {
    name: t`No turn for a white`,
    tier: 'easy',
    stages: ['white'],
    breaks: 'white-turn',
    objection: ({ place, value, broken }) =>
      t`if ${place} were ${value}, the loop would have to pass ${broken} in the direction in which it can turn on neither side.`,
  },
  {
    name: t`No turn for a white`,
    tier: 'easy',
    suppose: 1,
    stages: ['white-turn'],
    breaks: 'white',
    objection: ({ place, stages, broken }) =>
      t`with a line on ${place}, the loop could not both turn beside ${stages[0].names} and go straight through ${broken}.`,
  },
  {
    name: t`No room for a leg`,
    tier: 'easy',
    stages: ['black-leg'],
    breaks: 'loop:dead-end loop:branch',
    objection: ({ place, value, stages }) =>
      t`if ${place} were ${value}, running straight on from ${stages[0].names} would leave a branch or a dead end.`,
  },
  {
    name: t`No room for a leg`,
    tier: 'easy',
    stages: ['black'],
    breaks: 'black-leg',
    objection: ({ place, value, broken }) =>
      t`if ${place} were ${value}, ${broken} would need a leg where it cannot run straight for two cells.`,
  },
  lineIntoSmallLoop('loop:dead-end black-leg white'),
  {
    name: t`Leg in the way`,
    tier: 'medium',
    suppose: 1,
    stages: ['black-leg', 'white black'],
    breaks: 'white white-turn black black-leg',
    objection: ({ place, stages, broken }) =>
      t`with a line on ${place}, the straight leg of ${stages[0].names} would leave no way to pass ${broken} by its rules.`,
  },
  closingTooEarly('loop:dead-end white black black-leg'),
];
