import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';
import { LOOP_RULES, closingTooEarly } from '../shared/patterns.js';

export const PATTERNS: readonly Pattern[] = [
  ...LOOP_RULES,
  {
    name: t`Cell with two exits`,
    tier: 'easy',
    suppose: 1,
    on: 'cells',
    stages: ['apart avoid'],
    breaks: 'visit',
    objection: ({ place, about }) =>
      t`with ${place} shaded, the loop would have to pass through ${about}, which would have fewer than two exits.`,
  },
  {
    name: t`Two exits that close the loop`,
    tier: 'easy',
    suppose: 0,
    stages: ['visit'],
    breaks: 'loop:early-loop',
    objection: ({ place, value, stages }) =>
      t`if ${place} were ${value}, ${stages[0].names} would have just two exits, and a line through both would close a small loop.`,
  },
  {
    name: t`Cells that an arrow needs`,
    tier: 'easy',
    suppose: 1,
    on: 'edges',
    stages: ['avoid'],
    breaks: 'arrow',
    objection: ({ place, broken }) => t`a line on ${place} would run through cells that ${broken} cannot both spare.`,
  },
  {
    name: t`Cells that an arrow needs`,
    tier: 'easy',
    suppose: 1,
    on: 'edges',
    stages: ['avoid', 'arrow'],
    breaks: 'apart',
    objection: ({ place, stages }) =>
      t`a line on ${place} would leave ${stages[1].names} only ${stages[1].places}, and shaded cells there would touch.`,
  },
  {
    name: t`Cells that an arrow needs`,
    tier: 'easy',
    suppose: 0,
    stages: ['visit', 'avoid'],
    breaks: 'arrow',
    objection: ({ place, value, stages, broken }) =>
      t`if ${place} were ${value}, the loop would have to run through ${stages[1].places}, which leaves ${broken} too few cells to shade.`,
  },
  {
    name: t`Squeezed into a branch`,
    tier: 'easy',
    suppose: 1,
    on: 'cells',
    stages: ['apart avoid', 'visit'],
    breaks: 'loop:branch',
    objection: ({ place, stages }) =>
      t`with ${place} shaded, ${stages[1].names} would be down to two exits, and the lines through those would make the loop branch.`,
  },
  {
    name: t`Squeezed into a small loop`,
    tier: 'easy',
    suppose: 1,
    on: 'cells',
    stages: ['apart avoid', 'visit'],
    breaks: 'loop:early-loop',
    objection: ({ place, stages }) =>
      t`with ${place} shaded, ${stages[1].names} would be down to two exits, and the lines through those would close a small loop.`,
  },
  closingTooEarly('loop:dead-end loop:branch visit'),
];
