import type { ForeignFormat } from './foreign-format.js';

export const FOREIGN_FORMATS: readonly ForeignFormat[] = [];
