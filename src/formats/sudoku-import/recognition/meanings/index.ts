import { OF_LINES } from './lines.js';
import { OF_MARKS } from './marks.js';
import type { Meaning } from './meaning.js';
import { OF_WHOLE_GRID } from './whole-grid.js';

/** In the order in which they take their drawings: a thermometer's bulb is then no odd circle. */
export const MEANINGS: readonly Meaning[] = [...OF_LINES, ...OF_MARKS, ...OF_WHOLE_GRID];
