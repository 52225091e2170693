import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Counting steps`, rule: 'number:within-reach' },
  { name: t`Next in line`, rule: 'number:previous number:next' },
];
