import { MARKED_AREAS, SHADED_AREAS } from './areas.js';
import { DOTS_AND_CIRCLES } from './dots.js';
import { CYCLING_LINES, GROUP_RULES } from './groups.js';
import { LINES, LINES_WITH_ENDS } from './lines.js';
import { OUTSIDE } from './outside.js';
import { SUM_LINES } from './sum-lines.js';
import type { Variant } from './variant.js';
import { WHOLE_GRID } from './whole-grid.js';

/**
 * Every kind of Sudoku constraint by its `type`, in the order in which they are drawn, explained and written. Ids hash
 * what is written, so a new kind may go anywhere, but those that are here must keep their order.
 */
export const VARIANTS: Readonly<Record<string, Variant>> = {
  ...SHADED_AREAS,
  ...WHOLE_GRID,
  ...LINES,
  ...CYCLING_LINES,
  ...GROUP_RULES,
  ...LINES_WITH_ENDS,
  ...SUM_LINES,
  ...MARKED_AREAS,
  ...DOTS_AND_CIRCLES,
  ...OUTSIDE,
};
