import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Leading digit`, rule: 'lead' },
  { name: t`Column sum`, rule: 'column' },
];
