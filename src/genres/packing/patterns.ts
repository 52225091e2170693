import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Only piece that fits`, rule: 'cell:only-fit' },
  { name: t`Overlap`, rule: 'cell:all-cover' },
];
