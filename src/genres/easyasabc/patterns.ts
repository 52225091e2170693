import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Too far from its clue`, rule: 'clue:too-deep' },
  { name: t`First in sight`, rule: 'clue:in-front clue:behind' },
  { name: t`Counting empty cells`, rule: 'line:count-reached line:count-needs-all' },
];
