import { MARKED_AREAS, SHADED_AREAS } from './areas.js';
import { DOTS_AND_CIRCLES } from './dots.js';
import { LINES } from './lines.js';
import { OUTSIDE } from './outside.js';
import { SUM_LINES } from './sum-lines.js';
import type { Variant } from './variant.js';
import { WHOLE_GRID } from './whole-grid.js';

/** Every kind of Sudoku constraint by its `type`, in the order in which they are drawn and explained. */
export const VARIANTS: Readonly<Record<string, Variant>> = {
  ...SHADED_AREAS,
  ...WHOLE_GRID,
  ...LINES,
  ...SUM_LINES,
  ...MARKED_AREAS,
  ...DOTS_AND_CIRCLES,
  ...OUTSIDE,
};
