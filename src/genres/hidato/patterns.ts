import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Counting steps`, rule: 'number:too-far' },
  { name: t`Next in line`, rule: 'number:previous number:next' },
  { name: t`Only cell for a number`, rule: 'number:within-reach' },
];
