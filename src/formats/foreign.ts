import type { ForeignFormat } from './foreign-format.js';
import { fpuzzles } from './fpuzzles/index.js';
import { non } from './non/index.js';
import { sudokupad } from './sudokupad/index.js';

export const FOREIGN_FORMATS: readonly ForeignFormat[] = [fpuzzles, non, sudokupad];
