import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`No opposite`, rule: 'galaxy:no-image' },
  { name: t`Mirrored border`, rule: 'galaxy:apart' },
  { name: t`Same galaxy`, rule: 'galaxy:together' },
  {
    name: t`Stranded cell`,
    tier: 'easy',
    stages: ['galaxy cell'],
    breaks: 'cell',
    objection: ({ place, value, broken }) =>
      t`if ${place} were ${value}, ${broken} could not lie in exactly one galaxy.`,
  },
  {
    name: t`Only way to the dot`,
    tier: 'easy',
    suppose: 1,
    stages: [],
    breaks: 'galaxy:unreachable',
    objection: ({ place, broken }) => t`a border at ${place} would cut a cell of ${broken} off from its dot.`,
  },
];
