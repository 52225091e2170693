import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Counting steps`, rule: 'number:within-reach' },
  { name: t`Neighbours on the path`, rule: 'number:previous number:next' },
  {
    name: t`Last number in reach`,
    rule: 'last-candidate',
    explain: ({ board, at }) => t`of the numbers that are missing, only one can still get to ${board.name(at[0])}.`,
  },
];
