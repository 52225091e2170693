import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Counting steps`, rule: 'number:within-reach' },
  { name: t`Next in line`, rule: 'number:previous number:next' },
];
