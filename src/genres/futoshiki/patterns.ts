import type { Pattern } from '../../model/pattern.js';
import { t } from '../../model/phrase.js';

export const PATTERNS: readonly Pattern[] = [{ name: t`Greater and smaller`, rule: 'sign' }];
