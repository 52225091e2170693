import type { ForeignFormat } from './foreign-format.js';
import { non } from './non/index.js';

export const FOREIGN_FORMATS: readonly ForeignFormat[] = [non];
