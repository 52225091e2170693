import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Only piece that fits`, rule: 'cell:only-fit' },
  { name: t`Overlap`, rule: 'cell:all-cover' },
];
