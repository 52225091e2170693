import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Sure candidate`, rule: 'straight:taken-by-run' },
  { name: t`Compartment range`, rule: 'straight:out-of-reach' },
  { name: t`Required digit`, rule: 'straight:needed-in-run' },
];
