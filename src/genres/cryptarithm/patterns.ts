import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Leading digit`, rule: 'lead' },
  { name: t`Column sum`, rule: 'column' },
];
