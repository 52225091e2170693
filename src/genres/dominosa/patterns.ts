import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Each domino once`, rule: 'pair' },
  { name: t`One partner`, rule: 'cell' },
  {
    name: t`Cell that a domino needs`,
    tier: 'easy',
    suppose: 0,
    stages: ['cell'],
    breaks: 'pair',
    objection: ({ place, broken }) => t`a domino across ${place} would block every place that ${broken} has left.`,
  },
  {
    name: t`Same domino either way`,
    tier: 'easy',
    suppose: 0,
    stages: ['pair cell'],
    breaks: 'cell',
    objection: ({ place, broken }) => t`a domino across ${place} would leave ${broken} no domino to form.`,
  },
  {
    name: t`Twin dominoes`,
    tier: 'easy',
    suppose: 0,
    stages: ['cell pair', 'cell'],
    breaks: 'pair',
    objection: ({ place, stages, broken }) =>
      t`a domino across ${place} would force one across ${stages[1].places}, and ${broken} would occur twice.`,
  },
  {
    name: t`Two dominoes, one cell`,
    tier: 'medium',
    suppose: 0,
    stages: ['cell pair', 'cell pair'],
    breaks: 'cell',
    objection: ({ place, stages, broken }) =>
      t`a domino across ${place} would force dominoes across ${stages[1].places}, which both need ${broken}.`,
  },
];
