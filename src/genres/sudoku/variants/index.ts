import { AREAS } from './areas.js';
import type { Variant } from './variant.js';

/** Every kind of Sudoku constraint by its `type`, in the order in which they are drawn and explained. */
export const VARIANTS: Readonly<Record<string, Variant>> = { ...AREAS };
