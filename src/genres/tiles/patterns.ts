import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Only tile that fits`, rule: 'cell:only-fit' },
  { name: t`Matching edges`, rule: 'cell:misfit' },
  { name: t`Counting the stock`, rule: 'stock' },
];
